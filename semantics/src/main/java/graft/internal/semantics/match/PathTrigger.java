package graft.internal.semantics.match;

import graft.internal.semantics.condition.Condition;

/** A path atom, whether the query wants it to hold, and the places of its ends. */
record PathTrigger(Condition.Path reach, boolean wanted, AnchoredItem from, AnchoredItem to) {}
