package dev.lamina.frontend.wrought;

import dev.lamina.ir.Position;
import dev.lamina.languages.wrought.Operator;
import dev.lamina.languages.wrought.Type;
import dev.lamina.languages.wrought.Wrought;
import io.vavr.control.Option;

/** Checks what reaches into memory or into a value: {@code *p}, {@code p[i]} and {@code p.f}. */
final class PathChecker implements Syntax {
  /** Something that can be assigned to, and the type that it holds, which may be narrow. */
  record Target(Checked place, Term holds) {}

  /** What a path leads to. */
  private sealed interface Reference {}

  /**
   * @param meansContent whether the path stands for what is there, as {@code *p} does, or for the
   *     pointer, as {@code p.f} does
   */
  private record InMemory(Checked pointer, boolean meansContent) implements Reference {}

  /** A value, or a field of one at any depth. {@code root} is the whole. */
  private record InValue(Target target, Expr root) implements Reference {}

  private final ExpressionChecker body;
  private final DeclaredItems declarations;

  PathChecker(ExpressionChecker body, DeclaredItems declarations) {
    this.body = body;
    this.declarations = declarations;
  }

  Checked read(Path e) {
    return read(e.position(), reference(e));
  }

  private Checked read(Position position, Reference reference) {
    if (reference instanceof InMemory memory) {
      return memory.meansContent()
          ? content(position, memory.pointer()).place()
          : memory.pointer().withField(Option.some(position));
    }
    return ((InValue) reference).target().place();
  }

  Target target(Expr e) {
    Reference reference = reference(e);
    if (reference instanceof InValue value) {
      body.requireMutable(value.root());
      return value.target();
    }
    return content(e.position(), ((InMemory) reference).pointer());
  }

  private Reference reference(Expr e) {
    if (e instanceof Deref deref) {
      return new InMemory(body.check(deref.pointer()), true);
    } else if (e instanceof Index index) {
      return new InMemory(element(index), true);
    } else if (e instanceof Member member) {
      return member(member, reference(member.owner()));
    }
    Checked value = body.check(e);
    return new InValue(new Target(value, value.type()), e);
  }

  private Checked element(Index e) {
    Checked owner = body.check(e.owner());
    for (Type slice : owner.type().aggregate().filter(Type::isSlice)) {
      Checked index = body.check(e.index()).within(Family.WORD);
      return new Checked(
          e.position(),
          Term.of(slice.elementPointer()),
          () -> Wrought.Element.of(slice, owner.build(), index.build()));
    }
    if (!(owner.type() instanceof Term.Pointer)) {
      throw owner.mismatch("a pointer or slice");
    }
    return Pointers.moved(e.position(), Operator.ADD, owner, body.check(e.index()));
  }

  private Reference member(Member e, Reference owner) {
    if (owner instanceof InMemory memory
        && Pointers.typeOf(memory.pointer()).element().isAggregate()) {
      return new InMemory(field(e, memory.pointer()), memory.meansContent());
    }
    Checked whole = read(e.owner().position(), owner);
    if (owner instanceof InValue value) {
      for (Type type : whole.type().aggregate()) {
        Type held = declarations.fieldType(type, e.field());
        Checked part =
            new Checked(
                e.position(),
                Term.of(held.widened()),
                () -> Wrought.Part.of(type, e.field().name(), whole.build()));
        return new InValue(new Target(part, Term.of(held)), value.root());
      }
    }
    return new InMemory(field(e, whole), false);
  }

  private Checked field(Member e, Checked pointer) {
    if (!(pointer.type() instanceof Term.Pointer known && known.type().element().isAggregate())) {
      throw pointer.mismatch("a pointer to a struct, or a struct");
    }
    Type owner = known.type().element();
    return new Checked(
        e.position(),
        Term.of(declarations.fieldType(owner, e.field()).pointer(known.type().offset())),
        () -> Wrought.Field.of(owner, e.field().name(), pointer.build()));
  }

  private Target content(Position position, Checked pointer) {
    Type type = Pointers.typeOf(pointer);
    Type element = type.element();
    declarations.requireMemory(position);
    declarations.requireFewScalars(position, element);
    return new Target(
        new Checked(
            position,
            Term.of(element.widened()),
            () -> at(element, type.offset(), pointer.build())),
        Term.of(element));
  }

  /** What lies at the address of a field is that field of what lies at the struct's address. */
  private static Wrought.Place at(Type type, int offset, Wrought.Expr address) {
    return address instanceof Wrought.Field field
        ? Wrought.Part.of(field.owner(), field.field(), at(field.owner(), offset, field.address()))
        : Wrought.Deref.of(type, offset, address);
  }
}
