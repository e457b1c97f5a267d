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

  private final SizeMeter meter;
  private final Map<ConditionKey, Entry> table = new HashMap<>();
  private final IdentityHashMap<Term, Entry> entries = new IdentityHashMap<>();

  TermInterner(SizeMeter meter) {
    this.meter = meter;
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
    meter.add(1);
    meter.descend();
    ConditionKey key = head(term);
    List<Term> children = new ArrayList<>();
    long size = 1;
    for (Term child : Terms.children(term)) {
      Entry part = entry(child);
      key.add(part.id);
      children.add(part.term);
      size = Math.min(ConditionInterner.SIZE_CEILING, size + part.size);
    }
    meter.ascend();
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
    return switch (term.kind()) {
      case CONSTANT -> new ConditionKey('k').add(LabelSpec.of(((Term.Constant) term).value()));
      case LABEL_OF -> new ConditionKey('l').add(((Term.LabelOf) term).item());
      case DEGREE -> {
        Term.Degree degree = (Term.Degree) term;
        yield new ConditionKey(degree.incoming() ? 'i' : 'o').add(degree.node());
      }
      case UNARY -> new ConditionKey('u').add(((Term.Unary) term).function().ordinal());
      case BINARY -> new ConditionKey('b').add(((Term.Binary) term).operator().ordinal());
      case INDEX -> new ConditionKey('x').add(((Term.Index) term).position());
      case SLICE -> {
        Term.Slice slice = (Term.Slice) term;
        yield new ConditionKey(slice.ofString() ? 's' : 'S').add(slice.from()).add(slice.to());
      }
    };
  }
}
