package dev.lamina.engine;

import static dev.lamina.engine.Assembler.BOX_NUMBER;
import static dev.lamina.engine.Assembler.LOCAL_GET;
import static dev.lamina.engine.Assembler.NULL;
import static dev.lamina.engine.Assembler.RETURN_CALL;
import static dev.lamina.engine.Assembler.SITE;
import static dev.lamina.engine.Assembler.TRUE;
import static dev.lamina.engine.Assembler.UNREACHABLE;
import static dev.lamina.engine.Assembler.bytes;
import static dev.lamina.engine.Assembler.forever;
import static dev.lamina.engine.Assembler.i32;
import static dev.lamina.engine.Assembler.i64;
import static dev.lamina.engine.Assembler.number;
import static dev.lamina.engine.Assembler.tagged;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.ir.PassException;
import dev.lamina.ir.UsageException;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EngineTest extends EngineFixture {
  private static final String STACK_EXHAUSTED = "main.js:1:1: the stack is exhausted";

  @Test
  void passesTheHeapLimitAndTheStressFlag() {
    int toDouble = 0xB7;
    options = options.withMaxHeapMegabytes(64).withStressCollector(true);
    assertThat(
            runMain(
                wasm.display(bytes(LOCAL_GET, 0, toDouble, BOX_NUMBER)),
                LOCAL_GET,
                1,
                toDouble,
                BOX_NUMBER))
        .isEqualTo("1");
    assertThat(output).containsExactly("64");
  }

  @Test
  void recursesAMillionDeep() {
    assertThat(run(wasm.recursion(1_010_000))).isEqualTo("true");
  }

  @Test
  void endlessRecursionExhaustsTheStack() {
    assertThat(run(wasm.recursion(-1))).startsWith(STACK_EXHAUSTED);
    assertThat(runMain(i64(NULL))).isEqualTo("null");
  }

  @Test
  void anOverflowOfTheShadowStackExhaustsTheStack() {
    assertThat(runMain(i32(-8), 0x29, 3, 0)).startsWith(STACK_EXHAUSTED);
  }

  @Test
  void blamesTheCompilerForOtherTrapsAndBadModules() {
    assertThatThrownBy(() -> runMain(UNREACHABLE))
        .isInstanceOf(PassException.class)
        .hasMessageContaining("unreachable");
    assertThatThrownBy(() -> runMain(i64(tagged(-9, 8))))
        .isInstanceOf(PassException.class)
        .hasMessageContaining("tag -9");
    assertThatThrownBy(() -> run(new byte[0])).isInstanceOf(PassException.class);
    assertThatThrownBy(() -> run(new byte[] {1, 2})).isInstanceOf(PassException.class);
    assertThat(runMain(i64(TRUE))).isEqualTo("true");
  }

  @Test
  void aTimeoutKeepsTheOutputAndSparesTheNextProgram() {
    options = options.withTimeout(Duration.ofSeconds(1));
    assertThat(runMain(wasm.display(i64(TRUE)), forever())).isEqualTo("timed out");
    assertThat(output).containsExactly("true");
    options = RunOptions.DEFAULT;
    assertThat(runMain(i64(NULL))).isEqualTo("null");
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 100_000_000})
  void stopsEndlessTailCalls(long nanos) {
    options = options.withTimeout(Duration.ofNanos(nanos));
    assertThat(runMain(i32(0), i32(0), RETURN_CALL, wasm.main())).isEqualTo("timed out");
    assertThat(Thread.getAllStackTraces().values().stream().flatMap(Arrays::stream))
        .noneMatch(frame -> frame.getClassName().endsWith("V8Native"));
  }

  @Test
  void timesOutWhileWaitingForInput() {
    Semaphore line = new Semaphore(0);
    Terminal waiting =
        new SilentTerminal() {
          @Override
          public Option<String> prompt(String text) {
            line.acquireUninterruptibly();
            return Option.none();
          }
        };
    byte[] module = wasm.module(wasm.call(SITE, "lamina", "prompt(any)any", i64(NULL)));
    assertThat(engine.run(module, options.withTimeout(Duration.ofMillis(100)), waiting))
        .isInstanceOf(Outcome.TimedOut.class);
    line.release();
    assertThat(run(module)).isEqualTo("undefined");
  }

  @Test
  void aTerminalsExceptionStopsTheRunThoughAHostFileCatchesEverything() {
    RuntimeException closed = new IllegalStateException("closed pipe");
    Terminal failing =
        new SilentTerminal() {
          @Override
          public void display(String text) {
            output.add(text);
            throw closed;
          }
        };
    addHost("exports.ns = { f() { for (;;) try { console.log('x'); } catch {} } };");
    byte[] module = wasm.module(wasm.call(SITE, "ns", "f()undefined"), i64(NULL));
    assertThatThrownBy(() -> engine.run(module, options, failing)).isSameAs(closed);
    assertThat(output).containsExactly("x");
  }

  @Test
  void runsManyProgramsWhoseMemoriesWouldNotFitTogether() {
    for (int index = 0; index < 300; index++) {
      assertThat(runMain(i64(number(index)))).isEqualTo(String.valueOf(index));
    }
  }

  @Test
  void refusesSenselessLimitsAndUseAfterClosing() {
    assertThatThrownBy(() -> options.withMaxHeapMegabytes(0)).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> options.withTimeout(Duration.ZERO)).isInstanceOf(UsageException.class);
    engine.close();
    assertThatThrownBy(() -> runMain(i64(NULL))).hasMessage("the engine is closed");
  }

  private static class SilentTerminal implements Terminal {
    @Override
    public void display(String text) {}

    @Override
    public void draw(String diagram) {}

    @Override
    public Option<String> prompt(String text) {
      return Option.none();
    }
  }
}
