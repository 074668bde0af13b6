package org.permutiple.cli.verb;

import org.permutiple.model.columns.Direction;
import org.permutiple.report.Format;
import org.permutiple.solve.engine.Goal;
import picocli.CommandLine.Command;

/** The verbs that give one example of each case. They differ only in which. */
public abstract class ExampleVerb extends SearchVerb {
  @Override
  public Takes takes() {
    return Takes.pagesAnd(
            Format.PLAIN, Format.JSON, Format.JSONL, Format.CSV, Format.BFILE, Format.SVG)
        .without("--limit");
  }

  @Override
  protected Goal goal() {
    return Goal.LEAST;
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
    @Override
    protected Goal goal() {
      return Goal.ANY;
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
  static final class Smallest extends ExampleVerb {}

  /** The verb {@code largest}. */
  @Command(
      name = "largest",
      description = "The greatest example. It needs a bound, such as --length, --to or --digits.",
      footer = {
        "  permutiple largest -n 2 --pandigital",
        "  permutiple largest --by product --at-least 1 --to 3628800"
      })
  static final class Largest extends ExampleVerb {
    @Override
    public Takes takes() {
      return super.takes().without("--proof", "--max-length");
    }

    @Override
    public Direction direction() {
      return Direction.DESCENDING;
    }
  }
}
