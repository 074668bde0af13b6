package org.permutiple.explain.counting;

import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Trial;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Equation;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.Row;
import org.permutiple.model.query.Query;
import org.permutiple.support.notation.PuzzleText;
import org.permutiple.support.prose.Sentence;

/**
 * A list of numbers that holds every solution. Simple tests shorten it for as long as it is long,
 * and then each number that is left is multiplied out.
 */
final class Shortlist {
  /** So few numbers are multiplied sooner than a further test is understood. */
  static final int FEW = 8;

  /** So many characters of multiplications stand side by side. */
  private static final int WIDTH = 72;

  final Working working;

  /** The multiplier, or the letter for several. */
  final Sentence n;

  final boolean isOfSeveral;
  private final Topic topic;
  private final List<Ratio> multipliers;

  /** What the last steps leave to each multiplier, under the headers of a table to come. */
  private final Map<String, Function<Ratio, ?>> notes = new LinkedHashMap<>();

  private List<Candidate> left;

  /** Starts from some numbers, ascending for each multiplier. */
  Shortlist(Topic topic, List<Ratio> multipliers, List<Candidate> candidates) {
    this.topic = topic;
    this.multipliers = multipliers;
    working = topic.begin(ArgumentKind.TRIAL);
    n = topic.name(multipliers);
    isOfSeveral = multipliers.size() > 1;
    left = candidates;
  }

  /** The numbers that are left. */
  List<Candidate> left() {
    return left;
  }

  /** Drops the numbers that fail a test, which is checked. It says whether any did. */
  boolean keep(Predicate<Candidate> test) {
    List<Candidate> gone = left.stream().filter(test.negate()).toList();
    CountingChecker.noSolutionAmong(topic, gone);
    left = left.stream().filter(test).toList();
    return !gone.isEmpty();
  }

  /** Notes what a step leaves to each multiplier. */
  void note(String header, Function<Ratio, ?> own) {
    notes.put(header, own);
  }

  /** Adds the table of those notes, if there are some, and several multipliers. */
  void tabulate() {
    if (isOfSeveral && !notes.isEmpty()) {
      Table table = Table.of(n, List.copyOf(notes.keySet()), "how many numbers are left");
      for (Ratio own : multipliers) {
        long count = left.stream().filter(one -> one.n().equals(own)).count();
        List<?> cells = notes.values().stream().map(note -> note.apply(own)).toList();
        table.row(own, cells, count == 0 ? "none" : count);
      }
      working.tell("The table works this out for each {}.", n).showing(table);
    }
    notes.clear();
  }

  /** Sifts by each condition that can be seen in the number alone. */
  void siftByConditions() {
    for (Condition condition : topic.query().conditions()) {
      if (condition.readsSubjectOnly() && keep(one -> condition.holds(row(one)))) {
        Sentence demand = Words.demand(topic.query(), List.of(condition)).capital();
        working.tell("{}, so we drop all others.", demand).by(condition.name());
      }
    }
  }

  private Row row(Candidate one) {
    Query query = topic.query();
    Frame frame =
        new Frame(topic.base(), one.number().length(), query.side(), query.leadingZeros());
    return new Row(frame, one.product().positions(), one.n(), one.number().positions());
  }

  /**
   * The whole argument, unless too many numbers are left. With letters, the product must have their
   * order.
   */
  Optional<Working> finish(Optional<PuzzleText> letters) {
    if (left.size() > Trial.MOST_TRIED) {
      return Optional.empty();
    }
    tabulate();
    List<Equation> found = new ArrayList<>();
    left.forEach(one -> one.permutiple().ifPresent(found::add));
    letters.ifPresent(text -> found.removeIf(row -> !Trial.fits(text, row)));
    Sentence has =
        letters.isPresent()
            ? say("the form ${}$", letters.get().product())
            : say("the same digits as the number");
    if (left.isEmpty()) {
      working.tell(found, say("That leaves no number at all."));
    } else if (left.size() == 1) {
      Sentence only =
          say("That leaves only {}. In {},", left.get(0).number(), left.get(0).multiplied());
      working.tell(
          found, only.then("the product {} {}.", found.isEmpty() ? "does not have" : "has", has));
    } else {
      String count = Words.counted(left.size(), isOfSeveral ? "multiplication" : "number");
      working.tell("That leaves {} to try.", count).showing(multiplications());
      Sentence some = say("The product has {} only for {}.", has, Trial.numbers(topic, found));
      Sentence all = say("The product {} has {}.", found.isEmpty() ? "never" : "always", has);
      working.tell(found, found.isEmpty() || found.size() == left.size() ? all : some);
    }
    return Trial.finish(topic, working, found);
  }

  /** The multiplications that are left, in lists that stand side by side. */
  private Table multiplications() {
    int width = left.get(left.size() - 1).multiplied().toString().length() + 2;
    int lists = Math.max(1, Math.min(WIDTH / width, (left.size() - 1) / FEW + 1));
    int height = (left.size() - 1) / lists + 1;
    Table table = Table.of(Collections.nCopies(lists, say("number × {}", n)));
    for (int row = 0; row < height; row++) {
      IntStream indices = IntStream.iterate(row, k -> k + height).limit(lists);
      table.row(indices.mapToObj(k -> k < left.size() ? left.get(k).multiplied() : "").toList());
    }
    return table;
  }
}
