package graft.internal.semantics.rule;

/** One application of a rule: the match holds item numbers of the graph before it, by slot. */
public record Step(Rule rule, int[] match) {}
