package org.permutiple.report.verb;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.permutiple.report.Ending;
import org.permutiple.report.ItemReport;
import org.permutiple.report.Report;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Json;
import org.permutiple.report.page.Page;
import org.permutiple.support.notation.English;

/** The answer to {@code run}: each question's own answer, under its title and with its verdict. */
public final class RunReport extends ItemReport<RunReport.Entry> {
  /** How an expectation came out. */
  public enum Expected {
    NONE,
    MET,
    FAILED,
    UNDECIDED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * What came of a question.
   *
   * @param verdict how its expectation came out
   * @param detail what was expected and what came, where it failed
   */
  public record Result(Expected verdict, Optional<String> detail) {}

  /**
   * A question that is still to be answered.
   *
   * @param place its file and line
   * @param title its title, or an empty text
   * @param answer writes the question's own report, in the same format
   */
  public record Entry(String place, String title, Supplier<Result> answer) {}

  private int failed;

  /** Starts the answers. */
  public RunReport(Report report) {
    super(report, "questions", List.of());
  }

  private Result answer(Entry entry) {
    Result result = entry.answer.get();
    failed += result.verdict == Expected.FAILED ? 1 : 0;
    return result;
  }

  @Override
  protected void inDocument(Entry entry, Json json) {
    json.open(Fields.of("place", entry.place).put("title", entry.title)).name("answer");
    Result result = answer(entry);
    json.add(Fields.of("expectation", result.verdict).put("detail", result.detail)).end();
  }

  @Override
  protected void record(Entry entry, Json json) {
    answer(entry);
  }

  @Override
  protected Fields tail(Ending ending) {
    return Fields.of("failed", failed).with(ending.fields());
  }

  @Override
  protected void lines(Entry entry, Consumer<String> lines) {
    report.page().paragraph("# " + (entry.title.isEmpty() ? entry.place : entry.title));
    answer(entry);
  }

  @Override
  protected void show(Entry entry, Page page) {
    page.heading(1, entry.title.isEmpty() ? entry.place : entry.title + " (" + entry.place + ")")
        .demote(true);
    Result result = answer(entry);
    page.demote(false);
    if (result.verdict != Expected.NONE) {
      page.paragraph(
          "Expectation " + result.verdict + result.detail.map(": "::concat).orElse("") + ".");
    }
  }

  @Override
  protected void total(Page page, Ending ending) {
    page.heading(1, "Result")
        .paragraph(
            English.counted(items(), "question")
                + ", "
                + English.counted(failed, "failed expectation")
                + ending.stop().map(cause -> "; stopped: " + cause).orElse("")
                + ".",
            ending.stop().isPresent());
  }
}
