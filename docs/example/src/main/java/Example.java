import java.time.Duration;
import java.util.stream.Stream;
import org.permutiple.Permutiples;
import org.permutiple.question.Outcome;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;
import org.permutiple.question.Solution;

/** Lists the permutiples with the digits of 87912, and counts the pandigital doubles. */
public final class Example {
  private Example() {}

  public static void main(String[] args) {
    Permutiples library = new Permutiples(Settings.defaults().withTimeout(Duration.ofMinutes(1)));

    Question digits = Question.builder().multiplier(4).digits(8, 7, 9, 1, 2).build();
    try (Stream<Solution> rows = library.list(digits)) {
      rows.forEach(System.out::println);
    }

    Question pandigital = Question.builder().multiplier(2).pandigital().build();
    Outcome outcome = library.count(pandigital).get(0).outcome();
    System.out.println(outcome instanceof Outcome.Counted counted ? counted.count() : outcome);
  }
}
