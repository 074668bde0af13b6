package org.permutiple.explain.working;

import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.permutiple.math.Equation;
import org.permutiple.question.Method;
import org.permutiple.question.Solution;
import org.permutiple.solve.choco.positions.ArithmeticRules;
import org.permutiple.solve.choco.positions.RearrangementRules;
import org.permutiple.support.prose.Sentence;

/**
 * An explanation, as it is put together: what the reader must know first, the steps, and what they
 * show.
 */
public final class Working {
  private final int limit;
  private final int depth;
  private final boolean coversEveryLength;
  private final List<Sentence> setting = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final Set<Solution> rows = new LinkedHashSet<>();
  private ArgumentKind argument;
  private Method method = Method.NONE;
  private long longestPart;
  private boolean limited;

  /** An argument of at most so many steps, which lie within so many suppositions. */
  public Working(ArgumentKind argument, int limit, int depth, boolean coversEveryLength) {
    this.argument = argument;
    this.limit = limit;
    this.depth = depth;
    this.coversEveryLength = coversEveryLength;
  }

  /** Adds the argument for one case. The longest gives the whole its kind. */
  public Working append(Working part) {
    part.setting.forEach(this::introduce);
    part.steps.forEach(this::add);
    rows.addAll(part.rows);
    credit(part.method);
    limited |= part.limited;
    if (part.size() > longestPart) {
      longestPart = part.size();
      argument = part.argument;
    }
    return this;
  }

  /** How much there is to read in its steps, in characters. */
  public long size() {
    return steps.stream().mapToLong(Step::size).sum();
  }

  /** Adds a paragraph before the steps, unless it has been said. */
  public void introduce(Sentence paragraph) {
    if (!paragraph.isEmpty() && !setting.contains(paragraph)) {
      setting.add(paragraph);
    }
  }

  /**
   * Adds a step. One past the limit is left out, and the explanation is then marked as not whole.
   */
  public Step add(Step step) {
    if (room() > 0) {
      steps.add(step);
    } else {
      limited = true;
    }
    return step;
  }

  /** Adds a step that rests on the columns or their class, and as yet narrows no variable. */
  public Step tell(Sentence text) {
    return tell(false, text);
  }

  /** The same, from a template. */
  public Step tell(String template, Object... values) {
    return tell(say(template, values));
  }

  /** The same; or else a step that rules out everything, and says so. */
  public Step tell(boolean leavesNothing, Sentence text) {
    Step.Kind last = coversEveryLength ? Step.Kind.CONCLUDE : Step.Kind.CONTRADICTION;
    Sentence all = text.then(Words.closing(depth).onlyIf(leavesNothing));
    Step step = add(new Step(leavesNothing ? last : Step.Kind.DEDUCE, depth, all));
    step.by(argument == ArgumentKind.CYCLES ? RearrangementRules.CLASS : ArithmeticRules.COLUMN);
    step.with("left", Map.of());
    return coversEveryLength ? step.with("removed", List.of()) : step;
  }

  /** The same, for a step that leaves just some multiplications. */
  public Step tell(List<Equation> left, Sentence text) {
    Map<String, List<Integer>> digits = new LinkedHashMap<>();
    boolean haveOneLength = left.stream().map(Equation::length).distinct().count() == 1;
    for (int j = 0; haveOneLength && j < left.get(0).length(); j++) {
      Set<Integer> own = new TreeSet<>();
      for (Equation row : left) {
        own.add(row.multiplicand().digit(j));
      }
      digits.put("q[" + j + "]", List.copyOf(own));
    }
    return tell(left.isEmpty(), text).with("left", digits);
  }

  /** How many more steps it may have. */
  public int room() {
    return limit - steps.size();
  }

  /** Marks that the steps do not show all that is concluded. */
  public void markLimited() {
    limited = true;
  }

  /** Adds a verified solution. */
  public void reach(Solution row) {
    rows.add(row);
  }

  /** Notes what the answer rests on. */
  public void credit(Method used) {
    method = method.and(used);
  }

  public ArgumentKind argument() {
    return argument;
  }

  /** What the reader must know first. */
  public List<Sentence> setting() {
    return setting;
  }

  public List<Step> steps() {
    return steps;
  }

  public List<Solution> rows() {
    return List.copyOf(rows);
  }

  public Method method() {
    return method;
  }

  /** Whether some of the working is left out. */
  public boolean isLimited() {
    return limited;
  }
}
