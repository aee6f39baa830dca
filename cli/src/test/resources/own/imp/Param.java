import dev.lamina.ir.*;

@Bare
public record Param(Name name, Ty type) {}
