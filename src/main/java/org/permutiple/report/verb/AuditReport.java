package org.permutiple.report.verb;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.permutiple.audit.Finding;
import org.permutiple.audit.ProofCheck;
import org.permutiple.audit.Reading;
import org.permutiple.question.Method;
import org.permutiple.report.Ending;
import org.permutiple.report.ItemReport;
import org.permutiple.report.Report;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Page;
import org.permutiple.support.notation.English;
import org.permutiple.support.notation.Text;

/** The answer to {@code check --file}: each entry that is not true, then the totals. */
public final class AuditReport extends ItemReport<Finding> {
  private static final Method VERIFIER = Method.of("verifier");
  private static final String EMPTY = "The list is empty, so there was nothing to check.";

  private final Reading reading;
  private final Set<Finding.Kind> kinds;

  /** Starts the findings of a list. Its missing terms are totalled if it must be complete. */
  public AuditReport(Report report, Reading reading, boolean complete) {
    super(report, "findings", List.of());
    this.reading = reading;
    kinds = kinds(complete);
  }

  private static Set<Finding.Kind> kinds(boolean complete) {
    return EnumSet.range(
        Finding.Kind.TRUE, complete ? Finding.Kind.MISSING : Finding.Kind.UNCHECKED);
  }

  /** Writes a finding unless it is true, and sends it on. */
  @Override
  public void add(Finding finding) {
    if (finding.kind() != Finding.Kind.TRUE) {
      super.add(finding);
      report.flush();
    }
  }

  /** Writes the totals. How the list was read goes to the notes, where the format has no place. */
  public void finish(Optional<String> stop) {
    finish(new Ending(VERIFIER, false, stop));
    report.aside(words(reading));
  }

  @Override
  protected void title(Page page) {
    page.heading(1, "Check of a list");
  }

  @Override
  protected void show(Finding finding, Page page) {
    page.paragraph(finding.toString());
  }

  @Override
  protected void lines(Finding finding, Consumer<String> lines) {
    lines.accept(finding.toString());
  }

  @Override
  protected Fields fields(Finding finding) {
    return Fields.of("line", finding.line())
        .put("kind", finding.kind().toString())
        .put("detail", finding.detail());
  }

  @Override
  protected void total(Page page, Ending ending) {
    page.paragraph(words(reading)).paragraph(totals(ending), ending.isPartial());
  }

  @Override
  protected Optional<String> lastLine(Ending ending) {
    return Optional.of(totals(ending));
  }

  @Override
  protected Optional<Fields> lastRecord(Ending ending) {
    return Optional.of(tail(ending));
  }

  private String totals(Ending ending) {
    return English.joined(
            kinds.stream().map(kind -> reading.total(kind) + " " + kind).toList(), ", ")
        + ending.stop().map(cause -> " so far; stopped: " + cause).orElse("")
        + ".";
  }

  @Override
  protected Fields tail(Ending ending) {
    Fields fields = new Fields();
    kinds.forEach(kind -> fields.put(kind.toString(), String.valueOf(reading.total(kind))));
    List<String> notes = new ArrayList<>(reading.notes);
    if (reading.isEmpty()) {
      notes.add(EMPTY);
    }
    long passedOver = reading.passedOver.values().stream().mapToLong(Long::longValue).sum();
    return fields
        .put("input", reading.format.toString())
        .put("left_alone", List.copyOf(reading.leftAlone))
        .flag("input_stopped", reading.isStopped)
        .put("passed_over", String.valueOf(passedOver))
        .put("notes", notes)
        .put("unread", reading.unread.stream().map(AuditReport::fields).toList())
        .put("unread_lines", reading.furtherLines())
        .with(ending.fields());
  }

  private static Fields fields(Reading.Unread item) {
    return Fields.of("line", item.line())
        .put("numerals", item.numerals())
        .put("place", item.place());
  }

  /** How a list was read, in words. */
  private static String words(Reading reading) {
    List<String> passed =
        reading.passedOver.entrySet().stream()
            .map(kind -> English.counted(kind.getValue(), kind.getKey()))
            .toList();
    List<String> unread = new ArrayList<>();
    for (Reading.Unread item : reading.unread) {
      unread.add(
          "line " + item.line() + ", " + String.join(" ", item.numerals()) + " in " + item.place());
    }
    if (!reading.furtherLines().isEmpty()) {
      unread.add("and more on lines " + String.join(", ", reading.furtherLines()));
    }
    return (reading.isEmpty() ? EMPTY : "Read as " + reading.format + ".")
        + listed("Left alone", reading.leftAlone.stream().map(Text::quoted).toList(), ", ")
        + listed("Passed over", passed, ", ")
        + (reading.isAllSkipped() ? " Nothing was left to check." : "")
        + (reading.isStopped ? " It comes from a partial search, and is not whole." : "")
        + reading.notes.stream().map(note -> " " + note).collect(Collectors.joining())
        + listed("Not read", unread, "; ");
  }

  private static String listed(String what, List<String> items, String separator) {
    return items.isEmpty() ? "" : " " + what + ": " + String.join(separator, items) + ".";
  }

  /** Writes the verdict on a proof, as a list of one entry. */
  public static void proof(Report report, ProofCheck verdict) {
    Fields fields =
        Fields.of("input", "proof").put(verdict.accepted() ? "claim" : "fault", verdict.text());
    Finding.Kind own = verdict.accepted() ? Finding.Kind.TRUE : Finding.Kind.FALSE;
    kinds(false).forEach(kind -> fields.put(kind.toString(), kind == own ? "1" : "0"));
    report.write(
        () -> fields.with(new Ending(VERIFIER, false, Optional.empty()).fields()),
        page -> verdict.text().lines().forEach(page::paragraph));
  }
}
