package graft.internal.semantics.match;

/** The two ways to find matches. */
public enum MatcherKind {
  PLAN,
  VF2
}
