package org.permutiple.cli;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.permutiple.question.ClassListing;
import org.permutiple.question.ClassTable;
import org.permutiple.question.Method;
import org.permutiple.report.AnswerReport;
import org.permutiple.report.ClassReport;
import org.permutiple.report.Ending;
import org.permutiple.report.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The verb {@code classes}. */
@Command(
    name = "classes",
    description = "The conjugacy classes: beta, size, and the table of members.",
    footer = {
      "  permutiple classes -b 6 -n 2 --digits 43512 --empty",
      "  permutiple classes -b 12 -n 5 --pandigital --summary"
    })
final class ClassesVerb extends SearchVerb {
  @Option(names = "--empty", order = 40, description = "Add the empty candidates, with reasons.")
  boolean empty;

  @Option(names = "--sizes", order = 41, description = "Leave the members out.")
  boolean sizes;

  @Option(
      names = "--summary",
      order = 42,
      description = "Count the classes of each size, order and cycle type.")
  boolean summary;

  private Method method = Method.NONE;

  @Override
  Set<Format> formats() {
    return pagesAnd(Format.PLAIN, Format.JSON, Format.JSONL, Format.CSV);
  }

  @Override
  void validate() {
    super.validate();
    question().requireBounded();
    RunningOptions.refuse(
        "--empty",
        empty && !question().hasGivenDigits(),
        "open digits; add --digits or --pandigital");
    RunningOptions.refuse(
        "--summary",
        summary && (empty || sizes || running.limit != null),
        "--empty, --sizes or --limit");
  }

  @Override
  int answer(Context context) {
    if (summary) {
      return answers(
          context,
          question(),
          AnswerReport.Kind.SUMMARY,
          (library, sink) -> library.summary(question(), sink));
    }
    ClassReport report = new ClassReport(context.report, question(), !sizes, running.rows());
    Iterator<ClassListing> listings = running.library(context).classes(question()).iterator();
    Optional<String> stop =
        Context.attempt(
            () -> {
              while (!report.isLimited() && listings.hasNext()) {
                write(listings.next(), report, context);
              }
            });
    report.finish(new Ending(method, report.isLimited(), stop));
    return context.conclude(method, stop);
  }

  private void write(ClassListing listing, ClassReport report, Context context) {
    method = method.and(listing.method());
    context.results.accept(BigInteger.valueOf(listing.classes().size()));
    for (Iterable<ClassTable> tables :
        empty ? List.of(listing.classes(), listing.empty()) : List.of(listing.classes())) {
      for (Iterator<ClassTable> each = tables.iterator(); !report.isLimited() && each.hasNext(); ) {
        report.add(listing.subject(), each.next());
      }
      context.report.flush();
    }
  }
}
