package org.permutiple.cli.verb;

import org.permutiple.cli.process.Context;
import org.permutiple.model.columns.Direction;
import org.permutiple.report.Format;
import org.permutiple.report.verb.AnswerReport;
import org.permutiple.solve.engine.Goal;
import picocli.CommandLine.Command;

/** The verbs that give one example of each case. They differ only in which. */
public abstract class ExampleVerb extends SearchVerb {
  private final AnswerReport.Kind kind;

  private ExampleVerb(AnswerReport.Kind kind) {
    this.kind = kind;
  }

  @Override
  public Takes takes() {
    Takes ofAll =
        Takes.pagesAnd(
                Format.PLAIN, Format.JSON, Format.JSONL, Format.CSV, Format.BFILE, Format.SVG)
            .without("--limit");
    return kind == AnswerReport.Kind.LARGEST ? ofAll.without("--proof", "--max-length") : ofAll;
  }

  @Override
  protected final Goal goal() {
    return kind == AnswerReport.Kind.FIND ? Goal.ANY : Goal.LEAST;
  }

  @Override
  public final Direction direction() {
    return kind == AnswerReport.Kind.LARGEST ? Direction.DESCENDING : Direction.ASCENDING;
  }

  @Override
  public final int answer(Context context) {
    return answers(context, kind);
  }

  /** The verb {@code find}. */
  @Command(
      name = "find",
      description = "One example, or \"none\" with the reason.",
      footer = {
        "  permutiple find -b 6 -n 2 --digits 43512 --beta '(4,0,1,3)'",
        "  permutiple find -n 7 --length 12 --pattern '1??????????9'"
      })
  static final class Find extends ExampleVerb {
    Find() {
      super(AnswerReport.Kind.FIND);
    }

    @Override
    public Takes takes() {
      return Takes.pagesAnd(Format.PLAIN, Format.JSON, Format.JSONL, Format.CSV, Format.BFILE)
          .without("--limit", "--checkpoint");
    }
  }

  /** The verb {@code smallest}. */
  @Command(
      name = "smallest",
      description =
          "The least example, of any length unless one is given. With --leading-zeros, the least of"
              + " the shortest that are not all zeros.",
      footer = {
        "  permutiple smallest -n 2..6 --together",
        "  permutiple smallest -n 2 -b 3..44 --format bfile"
      })
  static final class Smallest extends ExampleVerb {
    Smallest() {
      super(AnswerReport.Kind.SMALLEST);
    }
  }

  /** The verb {@code largest}. */
  @Command(
      name = "largest",
      description = "The greatest example. It needs a bound, such as --length, --to or --digits.",
      footer = {
        "  permutiple largest -n 2 --pandigital",
        "  permutiple largest --by product --at-least 1 --to 3628800"
      })
  static final class Largest extends ExampleVerb {
    Largest() {
      super(AnswerReport.Kind.LARGEST);
    }
  }
}
