package org.permutiple.report.verb;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.permutiple.explain.working.Table;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Equation;
import org.permutiple.math.Permutiple;
import org.permutiple.math.Reason;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.theory.graph.DigitCycles;
import org.permutiple.question.ClassTable;
import org.permutiple.report.Ending;
import org.permutiple.report.Format;
import org.permutiple.report.ItemReport;
import org.permutiple.report.JsonFields;
import org.permutiple.report.Notation;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.View;
import org.permutiple.report.page.Csv;
import org.permutiple.report.page.Json;
import org.permutiple.report.page.Page;
import org.permutiple.report.picture.GraphPicture;
import org.permutiple.support.notation.DigitCycleText;
import org.permutiple.support.notation.English;

/** The answer to {@code classes}: the paper's tables. */
public final class ClassReport extends ItemReport<ClassReport.Entry> {
  /**
   * One class of one case.
   *
   * @param subject the case
   * @param table the class
   * @param listed whether its members are shown
   */
  public record Entry(QueryCase subject, ClassTable table, boolean listed) {}

  /** Unless a limit is given, a web page shows so many members of a class. */
  private static final int MEMBERS_ON_WEB_PAGE = 50;

  private final long mostShown;

  /** The reasons that stand under a table on paper, where no cell has room for them. */
  private final List<String> footnotes = new ArrayList<>();

  private final Query question;
  private final boolean withMembers;

  /** The empty classes that were asked for by name, which JSON gives after the list. */
  private final Map<QueryCase, Reason> reasons = new LinkedHashMap<>();

  private long room;
  private long classes;
  private long empties;
  private BigInteger members = BigInteger.ZERO;

  private boolean limited;

  /**
   * Starts the tables.
   *
   * @param limit the most rows: members, and classes that are shown without any
   */
  public ClassReport(Report report, Query question, boolean withMembers, long limit) {
    super(report);
    this.question = question;
    this.withMembers = withMembers;
    room = limit;
    mostShown =
        report.format() == Format.HTML && limit == Long.MAX_VALUE
            ? MEMBERS_ON_WEB_PAGE
            : Long.MAX_VALUE;
  }

  @Override
  protected void firstFields(Json json) {
    JsonFields.rules(json, question);
  }

  @Override
  protected Optional<String> array() {
    return Optional.of("classes");
  }

  @Override
  protected void lastFields(Json json, Ending ending) {
    super.lastFields(reasons(json), ending);
  }

  @Override
  protected List<String> columns() {
    return List.of(
        "base",
        "multiplier",
        "product",
        "multiplicand",
        "carries",
        "pi",
        "tau",
        "reference",
        "beta",
        "size",
        "reason",
        "leading_zeros",
        "restricted");
  }

  @Override
  protected void title(Page page) {
    page.heading(1, "Conjugacy classes").paragraph(Phrases.question(question, report.notation()));
    if (report.format() == Format.HTML && withMembers) {
      page.paragraph(
          "A column (p,q) has product digit p over multiplicand digit q. In a graph it leads from"
              + " the carry it receives to the carry it passes on. A member is a round trip from"
              + " carry 0 that uses every column.");
    }
    if (!withMembers) {
      page.table(List.of("n", "reference", "β", "digit cycles", "size"));
    }
  }

  /** Whether the limit on rows has left something out. */
  public boolean isLimited() {
    return limited;
  }

  private boolean takesRow() {
    limited |= room == 0;
    room -= limited ? 0 : 1;
    return !limited;
  }

  /** Writes one class, if the limit allows. */
  public void add(QueryCase thisCase, ClassTable table) {
    begin();
    boolean listed = withMembers && table.reason().isEmpty();
    limited |= room == 0;
    if (limited || (!listed && !takesRow())) {
      return;
    }
    classes += table.size().signum();
    empties += 1 - table.size().signum();
    members = members.add(table.size());
    add(new Entry(thisCase, table, listed));
  }

  /** Hands over the members that are shown, as far as the limit allows. */
  private void eachMember(Entry entry, Consumer<Permutiple> sink) {
    Iterator<Permutiple> all = entry.table.members().iterator();
    for (long shown = 0;
        entry.listed && shown < mostShown && all.hasNext() && takesRow();
        shown++) {
      sink.accept(all.next());
    }
  }

  @Override
  protected void lines(Entry entry, Consumer<String> lines) {
    String named = Phrases.plainClass(entry.table.conjugacyClass(), entry.subject);
    if (!entry.listed) {
      lines.accept(
          entry
              .table
              .reason()
              .map(reason -> "none: " + named + " " + reason.kind())
              .orElse("class: " + named + " size=" + entry.table.size()));
    }
    eachMember(entry, member -> lines.accept(member.toString()));
  }

  /**
   * Says why the class that a case names is empty. A format with no place for that leaves it to a
   * note.
   */
  public void explainEmpty(QueryCase thisCase, ClassTable table, Consumer<String> notes) {
    begin();
    Reason reason = table.reason().orElseThrow();
    String words =
        "The class of β = "
            + table.conjugacyClass().beta()
            + " is empty for n = "
            + table.conjugacyClass().multiplier()
            + ": "
            + Phrases.reason(reason)
            + ".";
    if (report.format().view() == View.DOCUMENT) {
      reasons.put(thisCase, reason);
    } else if (!report.format().isPage()) {
      notes.accept(words);
    } else if (withMembers) {
      report.page().paragraph(words);
    } else {
      add(new Entry(thisCase, table, false));
    }
  }

  /** One case's reason is a field of the answer, and those of a sweep an array. */
  private Json reasons(Json json) {
    if (!question.isSweep()) {
      reasons.forEach((thisCase, reason) -> JsonFields.reason(named(json, thisCase), reason));
    } else if (!reasons.isEmpty()) {
      json.array("reasons");
      reasons.forEach(
          (thisCase, reason) ->
              JsonFields.reason(
                      named(json.open(), thisCase).put("leading_zeros", question.leadingZeros()),
                      reason)
                  .end());
      json.end();
    }
    return json;
  }

  private static Json named(Json json, QueryCase thisCase) {
    ConjugacyClass named = thisCase.givenClass().orElseThrow();
    return json.put("base", named.base())
        .put("multiplier", named.multiplier())
        .put("reference", named.reference())
        .put("beta", named.beta())
        .flag("restricted", thisCase.restrictsMembers());
  }

  @Override
  protected void records(Entry entry, Records records) {
    records.accept(json -> fields(entry, json));
  }

  private void fields(Entry entry, Json json) {
    ClassTable table = entry.table;
    ConjugacyClass named = table.conjugacyClass();
    json.put("base", named.base()).put("multiplier", named.multiplier());
    json.put("reference", named.reference())
        .put("beta", named.beta())
        .put("size", table.size())
        .put("cycles", DigitCycles.of(named));
    json.put("leading_zeros", question.leadingZeros())
        .flag("restricted", entry.subject.restrictsMembers());
    table.reason().ifPresent(reason -> JsonFields.reason(json, reason));
    boolean whole = !withMembers;
    if (withMembers) {
      json.array("members");
    }
    try {
      eachMember(
          entry,
          member ->
              JsonFields.row(json.open(), member)
                  .put("pi", named.pi(member))
                  .put("tau", named.tau(member))
                  .end());
      whole = !limited;
    } finally {
      (withMembers ? json.end() : json).flag("limited", !whole);
    }
  }

  @Override
  protected void cells(Entry entry, Consumer<List<String>> rows) {
    ClassTable table = entry.table;
    ConjugacyClass named = table.conjugacyClass();
    List<String> tail =
        Table.cells(
            Csv.numeral(named.reference()),
            named.beta(),
            table.size(),
            table.reason().map(Reason::kind).orElse(""),
            question.leadingZeros(),
            entry.subject.restrictsMembers());
    if (!entry.listed) {
      rows.accept(Table.cells(named.base(), named.multiplier(), Collections.nCopies(5, ""), tail));
    }
    eachMember(
        entry,
        member ->
            rows.accept(
                Table.cells(
                    named.base(), Csv.cells(member), named.pi(member), named.tau(member), tail)));
  }

  @Override
  protected void show(Entry entry, Page page) {
    ClassTable table = entry.table;
    ConjugacyClass named = table.conjugacyClass();
    Notation notation = report.notation();
    String cycles = DigitCycleText.of(DigitCycles.of(named));
    if (!withMembers) {
      String size = table.size() + table.reason().map(this::inCell).orElse("");
      page.row(
          Table.cells(
              named.multiplier(),
              notation.numeral(named.reference()),
              notation.permutation(named.beta()),
              cycles,
              size));
      return;
    }
    boolean plain = question.hasGivenDigits() && !question.isSweep() && !question.isJoint();
    page.heading(
        2,
        "β = "
            + notation.permutation(named.beta())
            + (plain
                ? ""
                : " for " + notation.numeral(named.reference()) + ", n = " + named.multiplier())
            + ": "
            + (table.reason().isPresent() ? "empty" : English.counted(table.size(), "member")));
    page.paragraph("Digit cycles: " + cycles);
    table
        .reason()
        .ifPresentOrElse(
            reason -> page.paragraph("Why: " + Phrases.reason(reason) + "."),
            () -> page.table(List.of("permutiple", "π", "τ", "carries")));
    eachMember(
        entry,
        member ->
            page.member(
                member,
                Table.cells(
                    notation.equation(member),
                    notation.permutation(named.pi(member)),
                    notation.permutation(named.tau(member)),
                    Phrases.carries(Equation.of(member)))));
    page.figure("", () -> GraphPicture.figure(named));
    if (mostShown < Long.MAX_VALUE && table.size().compareTo(BigInteger.valueOf(mostShown)) > 0) {
      page.paragraph(
          "The first "
              + mostShown
              + " of "
              + table.size()
              + " members are shown. With --limit, or in any other format, none is skipped.");
    }
  }

  private String inCell(Reason reason) {
    if (report.format() != Format.LATEX) {
      return ": " + Phrases.reason(reason);
    }
    String note = Phrases.kindOfReason(reason);
    if (!footnotes.contains(note)) {
      footnotes.add(note);
    }
    return " " + mark(note);
  }

  private String mark(String footnote) {
    return "(" + (char) ('a' + footnotes.indexOf(footnote)) + ")";
  }

  @Override
  protected void total(Page page, Ending ending) {
    footnotes.forEach(note -> page.paragraph(mark(note) + " Empty: " + note + "."));
    String total = English.counted(members, "member") + " in " + English.counted(classes, "class");
    ending.write(
        page.heading(2, "Total"),
        total + (empties > 0 ? ", and " + English.counted(empties, "empty candidate") : ""));
  }
}
