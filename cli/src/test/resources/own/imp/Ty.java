public enum Ty {
  INT,
  BOOL,
  VOID
}
