package org.permutiple.report.verb;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Equation;
import org.permutiple.math.Permutiple;
import org.permutiple.math.Reason;
import org.permutiple.model.columns.Side;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.ClassListing;
import org.permutiple.question.ClassTable;
import org.permutiple.report.AnswerFields;
import org.permutiple.report.Ending;
import org.permutiple.report.ItemReport;
import org.permutiple.report.Notation;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Csv;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Json;
import org.permutiple.report.page.Output;
import org.permutiple.report.page.Page;
import org.permutiple.report.picture.GraphPicture;
import org.permutiple.report.rows.RowPattern;
import org.permutiple.report.rows.RowStyle;
import org.permutiple.run.rows.ClassMembers;
import org.permutiple.support.notation.DigitCycleText;
import org.permutiple.support.notation.English;

/**
 * The answer to {@code classes}: the paper's tables. An item is one class, whose members are spelt
 * by a {@link RowPattern} as they are found.
 */
public final class ClassReport extends ItemReport<ClassTable> {
  /** The columns of CSV that follow those of a member. */
  private static final List<String> OF_CLASS =
      List.of("reference", "beta", "size", "reason", "leading_zeros", "restricted");

  private static final List<String> COLUMNS = Page.cells(AnswerFields.ROW, "pi", "tau", OF_CLASS);

  /** A page with figures shows so many members of a class, unless a limit is given. */
  private static final int MOST_TRACED = 50;

  private final Query question;
  private final boolean withMembers;
  private final long limit;

  /** The empty classes that were asked for by name, which a document gives after the list. */
  private final List<Fields> reasons = new ArrayList<>();

  /** What stands under a printed table, whose cells have no room for a reason. */
  private final Set<String> footnotes = new LinkedHashSet<>();

  /** The case of the class that is being written. */
  private QueryCase thisCase;

  private long rows;
  private boolean limited;
  private long empties;
  private BigInteger members = BigInteger.ZERO;

  /**
   * Starts the tables.
   *
   * @param limit the most rows: members, and classes that are shown without any
   */
  public ClassReport(Report report, Query question, boolean withMembers, long limit) {
    super(report, "classes", COLUMNS, AnswerFields.rules(question));
    this.question = question;
    this.withMembers = withMembers;
    this.limit = limit;
    thisCase = question.first();
  }

  /** Whether the limit on rows has left something out. */
  public boolean isLimited() {
    return limited;
  }

  /** Whether one more row is allowed. It is asked only where there is one. */
  private boolean hasRoom() {
    limited |= rows == limit;
    return !limited;
  }

  private boolean showsMembers(ClassTable table) {
    return withMembers && table.reason().isEmpty();
  }

  /**
   * Writes the classes of one case, and perhaps its empty candidates, as far as the limit allows.
   */
  public void add(ClassListing listing, boolean withEmpty) {
    thisCase = QueryCase.of(listing.subject());
    addAll(listing.classes().iterator());
    if (withEmpty) {
      addAll(listing.empty().iterator());
    } else if (listing.classes().isEmpty() && thisCase.givenClass().isPresent()) {
      listing.empty().forEach(this::explainEmpty);
    }
  }

  private void addAll(Iterator<ClassTable> tables) {
    while (!limited && tables.hasNext() && hasRoom()) {
      ClassTable table = tables.next();
      rows += showsMembers(table) ? 0 : 1;
      empties += 1 - table.size().signum();
      members = members.add(table.size());
      add(table);
    }
    report.flush();
  }

  /** Counts the row of a further member, if there is one and the limit allows it. */
  private boolean goesOn(Iterator<Permutiple> all) {
    boolean more = all.hasNext() && hasRoom();
    rows += more ? 1 : 0;
    return more;
  }

  /** Spells the verified members from their digits, each into the output that is then supplied. */
  private void spellMembers(ClassTable table, RowStyle style, String end, Supplier<Output> out) {
    RowPattern pattern = RowPattern.of(style, table.conjugacyClass(), end);
    for (Iterator<Permutiple> all = table.members().iterator(); goesOn(all); ) {
      if (all instanceof ClassMembers walk) {
        Verifier row = walk.nextRow();
        pattern.write(out.get(), row.product(0), row.multiplicand(0));
      } else {
        Permutiple member = all.next();
        pattern.write(out.get(), member.product().positions(), member.multiplicand().positions());
      }
    }
  }

  /** Says why the class that a case names is empty, though empty classes were not asked for. */
  private void explainEmpty(ClassTable table) {
    begin();
    ConjugacyClass named = table.conjugacyClass();
    Reason reason = table.reason().orElseThrow();
    reasons.add(
        AnswerFields.named(named)
            .flag("restricted", thisCase.restrictsMembers())
            .putIf(question.isSweep(), "leading_zeros", question.leadingZeros())
            .put("reason", AnswerFields.reason(reason, Side.MULTIPLICAND)));
    String beta = report.notation().permutation(named.beta());
    String words =
        "The class of β = %s is empty for n = %s: %s."
            .formatted(beta, named.multiplier(), Phrases.reason(reason));
    report.aside(words);
    report.show(withMembers ? page -> page.paragraph(words) : page -> showSize(table, page));
  }

  /** One case's reason is a field of the answer, and those of a sweep an array. */
  @Override
  protected Fields tail(Ending ending) {
    Fields fields = new Fields();
    if (!reasons.isEmpty()) {
      fields.with(question.isSweep() ? Fields.of("reasons", reasons) : reasons.get(0));
    }
    return fields.with(ending.fields());
  }

  @Override
  protected Fields fields(ClassTable table) {
    return AnswerFields.named(table.conjugacyClass())
        .put("size", table.size())
        .put("cycles", table.conjugacyClass().cycles())
        .put("leading_zeros", question.leadingZeros())
        .flag("restricted", thisCase.restrictsMembers())
        .put("reason", table.reason().map(why -> AnswerFields.reason(why, Side.MULTIPLICAND)));
  }

  /** A class whose members are cut short, by the limit or by a stop, is ended and says so. */
  @Override
  protected void record(ClassTable table, Json json) {
    if (!withMembers) {
      json.value(fields(table));
      return;
    }
    boolean whole = false;
    json.open(fields(table)).array("members");
    try {
      spellMembers(table, RowStyle.JSON, "", json::forOwnObject);
      whole = !limited;
    } finally {
      json.end().add(new Fields().flag("limited", !whole)).end();
    }
  }

  @Override
  protected void rows(ClassTable table, Consumer<Fields> sink) {
    Fields cells =
        AnswerFields.named(table.conjugacyClass())
            .put("size", table.size())
            .put("reason", table.reason().map(Reason::kind))
            .put("leading_zeros", question.leadingZeros())
            .put("restricted", thisCase.restrictsMembers());
    if (showsMembers(table)) {
      spellMembers(table, RowStyle.CSV, "," + Csv.row(OF_CLASS, cells) + "\n", () -> report.out);
    } else {
      sink.accept(cells);
    }
  }

  @Override
  protected void lines(ClassTable table, Consumer<String> lines) {
    if (showsMembers(table)) {
      spellMembers(table, RowStyle.PLAIN, "\n", () -> report.out);
    } else {
      String named = Phrases.plainClass(table.conjugacyClass(), thisCase);
      Optional<String> none = table.reason().map(why -> "none: " + named + " " + why.kind());
      lines.accept(none.orElse("class: " + named + " size=" + table.size()));
    }
  }

  @Override
  protected void title(Page page) {
    page.heading(1, "Conjugacy classes").paragraph(Phrases.question(question, report.notation()));
    report.notation().letters(question.bases()).ifPresent(page::paragraph);
    if (!withMembers) {
      page.table("n", "reference", "β", "digit cycles", "size");
    } else if (page.hasFigures()) {
      page.paragraph(
          "A column (p,q) has product digit p over multiplicand digit q. In a graph it leads from"
              + " the carry it receives to the carry it passes on. A member is a round trip from"
              + " carry 0 that uses every column.");
    }
  }

  private void showSize(ClassTable table, Page page) {
    ConjugacyClass named = table.conjugacyClass();
    Reason reason = table.reason().orElse(null);
    String why = reason == null ? "" : ": " + Phrases.reason(reason);
    if (reason != null && page.isFragment()) {
      why = " (" + reason.kind() + ")";
      footnotes.add(reason.kind() + ": " + Phrases.kindOfReason(reason) + ".");
    }
    page.row(
        named.multiplier(),
        report.notation().numeral(named.reference()),
        report.notation().permutation(named.beta()),
        DigitCycleText.of(named.cycles()),
        table.size() + why);
  }

  @Override
  protected void show(ClassTable table, Page page) {
    if (!withMembers) {
      showSize(table, page);
      return;
    }
    ConjugacyClass named = table.conjugacyClass();
    Notation notation = report.notation();
    boolean plain = question.hasGivenDigits() && !question.isSweep() && !question.isJoint();
    String whose = " for " + notation.numeral(named.reference()) + ", n = " + named.multiplier();
    String size = table.reason().isPresent() ? "empty" : English.counted(table.size(), "member");
    page.heading(
        2, "β = " + notation.permutation(named.beta()) + (plain ? "" : whose) + ": " + size);
    page.paragraph("Digit cycles: " + DigitCycleText.of(named.cycles()));
    long most = limit == Long.MAX_VALUE && page.hasFigures() ? MOST_TRACED : Long.MAX_VALUE;
    if (table.reason().isPresent()) {
      page.paragraph("Why: " + Phrases.reason(table.reason().get()) + ".");
    } else {
      page.table("permutiple", "π", "τ", "carries");
      showMembers(table, most, page);
    }
    page.figure(() -> GraphPicture.figure(named));
    if (most < Long.MAX_VALUE && table.size().compareTo(BigInteger.valueOf(most)) > 0) {
      page.paragraph(
          "The first "
              + most
              + " of "
              + table.size()
              + " members are shown. With --limit, or in any other format, none is skipped.");
    }
  }

  /** Puts at most so many members in the page's table. */
  private void showMembers(ClassTable table, long most, Page page) {
    Notation notation = report.notation();
    if (notation == Notation.USUAL && !page.hasFigures()) {
      spellMembers(table, RowStyle.TABLE, "\n", () -> page.held);
      return;
    }
    Iterator<Permutiple> all = table.members().iterator();
    for (long shown = 0; shown < most && goesOn(all); shown++) {
      Permutiple member = all.next();
      Equation row = Equation.of(member);
      String pi = notation.permutation(table.conjugacyClass().pi(member));
      String tau = notation.permutation(table.conjugacyClass().tau(member));
      page.member(row, List.of(notation.equation(row), pi, tau, Phrases.carries(row)));
    }
  }

  @Override
  protected void total(Page page, Ending ending) {
    footnotes.forEach(page::paragraph);
    String total =
        English.counted(members, "member") + " in " + English.counted(items() - empties, "class");
    ending.write(
        page.heading(2, "Total"),
        total + (empties > 0 ? ", and " + English.counted(empties, "empty candidate") : ""));
  }
}
