package org.permutiple.support.limits;

import org.permutiple.math.BadInputException;

/** Every stated limit. The table in docs/limits.md gives the same figures. */
public final class Limits {
  /** The largest base. */
  public static final int BASE = 10_000;

  /** The largest numerator or denominator of a multiplier that is searched for. */
  public static final int MULTIPLIER = 1_000_000;

  /** The largest bᴸ where every whole multiplier is tried. */
  public static final long SCANNED = 10_000_000_000L;

  /** The greatest bound of a count of reversals, as a power of ten. */
  public static final int REVERSAL_EXPONENT = 30;

  /** The most characters of a --where. */
  public static final int EXPRESSION = 10_000;

  /** How deep its brackets and operators may nest. */
  public static final int EXPRESSION_DEPTH = 100;

  /** Its most terms, once its ranges are written out at one length. */
  public static final int EXPRESSION_TERMS = 1_000_000;

  /** The most arcs of the layered graph in which the counter follows conditions. */
  public static final int TRELLIS_ARCS = 3_000_000;

  /** The most digits of a numeral in a proof. The checker has the same limit. */
  public static final int PROOF_DIGITS = 500;

  /** The largest base × sum × number of the multipliers that work at once in a proof. */
  public static final int PROOF_CARRIES = 1_000_000;

  /** The most digits of any numeral, and the most positions of a permutation. */
  public static final int DIGITS = 100_000;

  /** The most digits of a search whose digits are not given. */
  public static final int OPEN_DIGITS = 10_000;

  /** The largest modulus of a divisibility condition: times the base it still fits a long. */
  public static final long DIVISOR = 100_000_000_000_000L;

  /** The most sets of multipliers that "at least" and "exactly" may choose from. */
  public static final int MULTIPLIER_SETS = 100_000;

  /** The largest base × sum of the multipliers that must work at once. */
  public static final int JOINT_COLUMNS = 10_000_000;

  /** The most distinct carries of a class whose size is wanted; the cost is their cube. */
  public static final int COUNTED_CARRIES = 500;

  /** The most column variables of the classes model. */
  public static final int MODEL_COLUMNS = 200_000;

  /** The most digits of the positions model, when neither β nor σ is given. */
  public static final int POSITION_DIGITS = 300;

  /** The most digits of the positions model with β or σ. */
  public static final int PERMUTED_POSITION_DIGITS = 5_000;

  /** The most rows of the descent model's linear relaxation. */
  public static final int RELAXATION_ROWS = 300;

  /** The most machine words of one state of the merge engine. */
  public static final int STATE_WORDS = 16;

  /** The longest length tried by a search with no length of its own, unless told otherwise. */
  public static final int DEFAULT_MAX_LENGTH = 40;

  /** The longest time limit, in days. */
  public static final int TIMEOUT_DAYS = 3_650;

  /** The most threads. */
  public static final int THREADS = 1_024;

  /** The most characters of a line, a cell or a JSON value. */
  public static final int TEXT = 8_000_000;

  /** The most characters of a puzzle, with its layout. */
  public static final int PUZZLE_TEXT = 2_000;

  /** The most characters of a question file. */
  public static final int QUESTION_FILE = 1_500_000;

  /** The most keys and values of a question file: room for the longest digits with their β. */
  public static final int QUESTION_WORDS = 210_000;

  /** The most values of one JSON object, the objects in its arrays aside. */
  public static final int JSON_VALUES = 2_000_000;

  /** The most factors of a permutation, cycles aside. */
  public static final int FACTORS = 100;

  /** The most arcs of a graph drawn as SVG. */
  public static final int DRAWN_ARCS = 120;

  /** The most answers of a chart. */
  public static final int CHARTED_CASES = 20_000;

  /** The most arcs of a graph written as DOT. */
  public static final int WRITTEN_ARCS = 200_000;

  /** The largest base of an estimate. */
  public static final int ESTIMATED_BASE = 200;

  /** The most digits of a graph whose cycles are listed. Their search is as deep. */
  public static final int CYCLE_DIGITS = 1_000;

  /** The most missing terms that are named, before a list is given up. */
  public static final int MISSING_TERMS = 1_000;

  /** The most rows of an answer that a file is compared with. */
  public static final int COMPARED_ROWS = 50_000_000;

  /** The most rows of derive, unless --limit or --timeout bounds them. */
  public static final int DERIVED_ROWS = 1_000_000;

  /** The steps of an explanation, unless more are asked for. */
  public static final int DEFAULT_STEPS = 200;

  /** The most steps that may be asked for. */
  public static final int EXPLAINED_STEPS = 5_000;

  /**
   * The largest base, and numerator plus denominator, of a worked solution. The values of an
   * unknown are one word.
   */
  public static final int EXPLAINED_BASE = 62;

  /** The most product digits of a worked solution. */
  public static final int EXPLAINED_DIGITS = 60;

  /** The largest base of identities. */
  public static final int IDENTITY_BASE = 100;

  /** The largest aᴸ·d of a family: a bound on its modulus, whose square fits a long. */
  public static final long FAMILY_MODULUS = 1_000_000_000;

  /** The largest base whose rows families gives. */
  public static final long FAMILY_BASE = 999_999_999_999_999_999L;

  /** The most states, or the longest period, behind a formula. */
  public static final int FORMULA_STATES = 2_000;

  private Limits() {}

  /** Refuses a value past its limit, and names both. */
  public static void require(String what, long value, long limit) {
    if (value > limit) {
      throw new BadInputException(what + " is " + value + ", past the limit of " + limit);
    }
  }
}
