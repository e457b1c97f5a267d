package graft.internal.semantics.match;

import graft.internal.semantics.condition.Condition;

/** A path atom, whether the query wants it to hold, and the places of its ends. */
record PathTrigger(Condition.Reach reach, boolean wanted, Place from, Place to) {}
