import java.util.stream.StreamSupport;
import org.chocosolver.solver.Solver;
import org.permutiple.ChocoModel;
import org.permutiple.Permutiples;
import org.permutiple.question.PermutationRule;
import org.permutiple.question.Question;

/**
 * Calls one method of the library on the question of a base, a multiplier and a length, and reads
 * its whole answer. The length 0 stands for the pandigital numerals.
 */
public final class Library {
  private Library() {}

  public static void main(String[] args) {
    Question.Builder question =
        Question.builder().base(Integer.parseInt(args[1])).multiplier(Integer.parseInt(args[2]));
    if (args.length > 3) {
      int length = Integer.parseInt(args[3]);
      question = length == 0 ? question.pandigital() : question.length(length);
    }
    System.out.println(answer(args[0], question));
  }

  private static Object answer(String method, Question.Builder builder) {
    Permutiples library = new Permutiples();
    Question question = builder.build();
    return switch (method) {
      case "find" -> library.find(question);
      case "smallest" -> library.smallest(question);
      case "largest" -> library.largest(question);
      case "count" -> library.count(question);
      case "estimate" -> Permutiples.estimate(question);
      case "summary" -> library.summary(question);
      case "list" -> library.list(question).mapToLong(row -> row.product().digit(0)).sum();
      case "classes" ->
          library
              .classes(question)
              .flatMap(listing -> listing.classes().stream())
              .flatMap(table -> StreamSupport.stream(table.members().spliterator(), false))
              .mapToLong(member -> member.product().digit(0))
              .sum();
      case "model" -> solutions(Permutiples.model(question));
      case "explain" -> library.explain(question);
      case "identities" -> library.identities(question);
      case "families" -> library.families(question).count();
      case "formula" -> library.formula(builder.sigma(PermutationRule.reverse()).build());
      default -> throw new IllegalArgumentException(method);
    };
  }

  private static long solutions(ChocoModel stated) {
    Solver solver = stated.model().getSolver();
    long units = 0;
    while (solver.solve()) {
      units += stated.decode().product().digit(0);
    }
    return units;
  }
}
