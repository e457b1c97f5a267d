package graft.internal.contracts.smt;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Constructor;
import com.microsoft.z3.Context;
import com.microsoft.z3.DatatypeSort;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntSort;
import com.microsoft.z3.Sort;
import graft.internal.semantics.condition.Term;
import graft.internal.semantics.graph.Atom;
import graft.internal.semantics.graph.Label;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Labels as Z3's sequences of atoms. A string is the sequence of its code points: Z3's own strings
 * read escapes in their text, and lack the code points above U+2FFFF.
 *
 * <p>Z3 miscounts {@code seq.nth} past an {@code ite} of fixed length in a concatenation, and then
 * calls satisfiable formulas unsatisfiable. It makes such an {@code ite} out of {@code (seq.unit
 * (seq.nth s i))}, and has uses of {@code seq.nth} of its own. So a unit only ever holds a numeral
 * or a constructor, an index is a slice of length 1, and {@code seq.nth} is only used at 0.
 */
@SuppressWarnings({"unchecked", "rawtypes"}) // Z3's generic types cannot describe these sorts.
final class SequenceEncoding {
  private static final int MAX_READ = 2_000;
  private static final int INTEGER = 0;
  private static final int TEXT = 1;

  private final Context z3;
  private final Sort text;
  private final DatatypeSort atom;
  private final Set<Integer> constants = new HashSet<>();
  private final Map<Long, Integer> standIns = new HashMap<>();

  /** A label, if {@code defined}. */
  record Result(BoolExpr defined, Expr<?> atoms) {}

  SequenceEncoding(Context z3) {
    this.z3 = z3;
    text = z3.mkSeqSort(z3.getIntSort());
    Constructor[] kinds = {
      constructor("integer", "isInteger", "number", z3.getIntSort()),
      constructor("text", "isText", "letters", text)
    };
    atom = z3.mkDatatypeSort("Atom", kinds);
  }

  private Constructor constructor(String name, String test, String field, Sort sort) {
    return z3.mkConstructor(name, test, new String[] {field}, new Sort[] {sort}, null);
  }

  Sort sort() {
    return z3.mkSeqSort(atom);
  }

  Expr<?> of(Label label) {
    return concat(
        sort(),
        label.atoms().stream()
            .<Expr>map(
                one ->
                    one instanceof Atom.Int integer
                        ? ofNumber(z3.mkInt(integer.value()))
                        : ofText(((Atom.Text) one).value()))
            .toList());
  }

  private Expr ofText(String value) {
    value.codePoints().forEach(constants::add);
    List<Expr> letters =
        value.codePoints().<Expr>mapToObj(point -> z3.mkUnit(z3.mkInt(point))).toList();
    return single(TEXT, concat(text, letters));
  }

  Expr<?> ofNumber(Expr<IntSort> number) {
    return single(INTEGER, number);
  }

  BoolExpr isInteger(Expr<?> atoms) {
    return z3.mkEq(atoms, single(INTEGER, number(atoms)));
  }

  BoolExpr isText(Expr<?> atoms) {
    return z3.mkEq(atoms, single(TEXT, letters(atoms)));
  }

  Expr<IntSort> number(Expr<?> atoms) {
    return content(INTEGER, first(atoms));
  }

  Expr<IntSort> chars(Expr<?> atoms) {
    return length(letters(atoms));
  }

  Expr<IntSort> size(Expr<?> atoms) {
    return z3.mkITE(isText(atoms), chars(atoms), length(atoms));
  }

  Result joinLists(Expr<?> left, Expr<?> right) {
    return new Result(z3.mkTrue(), concat(sort(), List.of(left, right)));
  }

  Result joinStrings(Expr<?> left, Expr<?> right) {
    return new Result(
        z3.mkAnd(isText(left), isText(right)),
        single(TEXT, concat(text, List.of(letters(left), letters(right)))));
  }

  Result index(Term.Index index, Expr<?> atoms) {
    Expr<IntSort> at = position(index.position(), atoms);
    return new Result(
        z3.mkAnd(z3.mkLe(z3.mkInt(0), at), z3.mkLt(at, length(atoms))), sliceAt(atoms, at));
  }

  Result slice(Term.Slice slice, Expr<?> atoms) {
    Expr whole = slice.ofString() ? letters(atoms) : atoms;
    Expr<IntSort> from = position(slice.from(), whole);
    Expr<IntSort> to = slice.to() == Term.Slice.END ? length(whole) : position(slice.to(), whole);
    BoolExpr within =
        z3.mkAnd(z3.mkLe(z3.mkInt(0), from), z3.mkLe(from, to), z3.mkLe(to, length(whole)));
    Expr part = z3.mkExtract(whole, from, z3.mkSub(to, from));
    return slice.ofString()
        ? new Result(z3.mkAnd(isText(atoms), within), single(TEXT, part))
        : new Result(within, part);
  }

  /** The label in a model, or null if it is too long or has an integer beyond 64 bits. */
  @Nullable Label read(Expr<?> atoms, ModelReader model) {
    Long size = model.number(length(atoms));
    List<Atom> found = new ArrayList<>();
    for (int i = 0; size != null && size <= MAX_READ && i < size; i++) {
      Expr one = first(sliceAt(atoms, z3.mkInt(i)));
      Atom next;
      if (model.holds((BoolExpr) atom.getRecognizers()[INTEGER].apply(one))) {
        Long number = model.number(content(INTEGER, one));
        next = number == null ? null : new Atom.Int(number);
      } else {
        next = readText(content(TEXT, one), model);
      }
      if (next == null) {
        return null;
      }
      found.add(next);
    }
    return size == null || size > MAX_READ ? null : new Label(found);
  }

  private @Nullable Atom readText(Expr letters, ModelReader model) {
    Long size = model.number(length(letters));
    if (size == null || size > MAX_READ) {
      return null;
    }
    StringBuilder found = new StringBuilder();
    for (int i = 0; i < size; i++) {
      Expr letter = first(sliceAt(letters, z3.mkInt(i)));
      long point = Objects.requireNonNullElse(model.number(letter), -1L);
      boolean written =
          point >= 0 && point <= Character.MAX_CODE_POINT && constants.contains((int) point);
      found.appendCodePoint(written ? (int) point : standIn(point));
    }
    return new Atom.Text(found.toString());
  }

  /** A readable letter, not among the formula's, for a number that Z3 made up. */
  private int standIn(long point) {
    for (int letter = 'a'; !standIns.containsKey(point); letter++) {
      if (Character.isLetter(letter)
          && !constants.contains(letter)
          && !standIns.containsValue(letter)) {
        standIns.put(point, letter);
      }
    }
    return Objects.requireNonNull(standIns.get(point));
  }

  private Expr<IntSort> position(long written, Expr<?> whole) {
    return written < 0 ? z3.mkAdd(length(whole), z3.mkInt(written)) : z3.mkInt(written);
  }

  private Expr letters(Expr<?> atoms) {
    return content(TEXT, first(atoms));
  }

  private Expr single(int kind, Expr content) {
    return z3.mkUnit(atom.getConstructors()[kind].apply(content));
  }

  private Expr content(int kind, Expr one) {
    return atom.getAccessors()[kind][0].apply(one);
  }

  private Expr sliceAt(Expr sequence, Expr<IntSort> position) {
    return z3.mkExtract(sequence, position, z3.mkInt(1));
  }

  private Expr first(Expr sequence) {
    return z3.mkNth(sequence, z3.mkInt(0));
  }

  Expr<IntSort> length(Expr sequence) {
    return z3.mkLength(sequence);
  }

  private Expr concat(Sort sort, List<Expr> parts) {
    if (parts.size() <= 1) {
      return parts.isEmpty() ? z3.mkEmptySeq(sort) : parts.get(0);
    }
    return z3.mkConcat(parts.toArray(Expr[]::new));
  }
}
