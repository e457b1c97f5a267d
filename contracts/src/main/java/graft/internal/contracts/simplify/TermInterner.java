package graft.internal.contracts.simplify;

import graft.internal.contracts.size.SizeMeter;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.condition.LabelSpec;
import graft.internal.semantics.condition.Relation;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.condition.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Makes equal terms one object, so that comparing two never unfolds them. */
final class TermInterner {
  /** {@code size} is the length when written out, up to a ceiling. */
  private record Entry(Term term, int id, long size) {}

  private final SizeMeter work;
  private final Map<ConditionKey, Entry> table = new HashMap<>();
  private final IdentityHashMap<Term, Entry> entries = new IdentityHashMap<>();

  TermInterner(SizeMeter work) {
    this.work = work;
  }

  Term shared(Term term) {
    return entry(term).term;
  }

  int id(Term term) {
    return entry(term).id;
  }

  boolean same(Term one, Term other) {
    return id(one) == id(other);
  }

  long size(Term term) {
    return entry(term).size;
  }

  /** The same for a comparison and its mirror image. */
  ConditionKey key(Condition.Compare compare) {
    int left = id(compare.left());
    int right = id(compare.right());
    Relation relation =
        left > right ? ComparisonLaws.mirrored(compare.relation()) : compare.relation();
    return new ConditionKey('c')
        .add(relation.ordinal())
        .add(Math.min(left, right))
        .add(Math.max(left, right));
  }

  private Entry entry(Term term) {
    Entry known = entries.get(term);
    if (known != null) {
      return known;
    }
    work.add(1);
    work.descend();
    ConditionKey key = head(term);
    List<Term> children = new ArrayList<>();
    long size = 1;
    for (Term child : Terms.children(term)) {
      Entry part = entry(child);
      key.add(part.id);
      children.add(part.term);
      size = Math.min(ConditionInterner.SIZE_CEILING, size + part.size);
    }
    work.ascend();
    Entry entry = table.get(key);
    if (entry == null) {
      entry = new Entry(Terms.withChildren(term, children), table.size(), size);
      table.put(key, entry);
      entries.put(entry.term, entry);
    }
    entries.put(term, entry);
    return entry;
  }

  private static ConditionKey head(Term term) {
    if (term instanceof Term.Constant constant) {
      return new ConditionKey('k').add(LabelSpec.of(constant.value()));
    } else if (term instanceof Term.Degree degree) {
      return new ConditionKey(degree.incoming() ? 'i' : 'o').add(degree.node());
    } else if (term instanceof Term.Unary unary) {
      return new ConditionKey('u').add(unary.function().ordinal());
    } else if (term instanceof Term.Binary binary) {
      return new ConditionKey('b').add(binary.operator().ordinal());
    } else if (term instanceof Term.Index index) {
      return new ConditionKey('x').add(index.position());
    } else if (term instanceof Term.Slice slice) {
      return new ConditionKey(slice.ofString() ? 's' : 'S').add(slice.from()).add(slice.to());
    }
    return new ConditionKey('l').add(((Term.LabelOf) term).item());
  }
}
