package org.permutiple.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.permutiple.Cli;
import org.permutiple.report.page.Csv;
import org.permutiple.testing.Shell;

/** Every cell is the same after LibreOffice has opened and saved it. */
class SpreadsheetIT {
  /** It splits at commas and semicolons, and looks for dates and other special numbers. */
  private static final String OPEN_AND_SAVE =
      "soffice -env:UserInstallation=\"file://$PWD/profile\" --headless"
          + " --infilter=CSV:44/59,34,76,1,,1033,false,true --convert-to 'csv:Text - txt - csv"
          + " (StarCalc):44,34,76' --outdir saved ours.csv bare.csv";

  private static final List<String> COMMANDS =
      List.of(
          "count -n 2 --length 17..24",
          "count -n 3/2,2 --length 4",
          "count -n 2 --length 100 --estimate",
          "count -n 4 --length 5 --engine paper",
          "list -n 3/2,2/3 --length 5",
          "list -n 3 --length 5 --leading-zeros",
          "list -n 4 --sigma reverse --length 14..16",
          "list -b 16 -n 3 --length 5",
          "list -b 40 -n 3 --length 4",
          "list -n 2..6 --at-least 2 --length 6",
          "smallest -n 2..6 --sigma last-to-front",
          "classes -b 6 -n 2 --digits 43512 --empty",
          "classes -n 4 --sizes --digits " + "87912".repeat(9),
          "classes -n 4 --digits 87912 --summary",
          "derive 87912",
          "compare -n 4 --length 5 --engine paper,backtrack",
          "families -n 2 --length 3",
          "families -n 2 --length 2..4 --summary",
          "families -n 2 --length 2 -b 999999999999999998");

  @Test
  void noCellChanges(@TempDir Path folder) throws Exception {
    Shell.onlyInCi();
    Shell.require("soffice");
    StringBuilder ours = new StringBuilder(Csv.row(List.of("=1+1", "(1,234)", "0.120")) + "\n");
    for (String command : COMMANDS) {
      String out = Cli.run(command + " --format csv").out();
      assertFalse(out.lines().count() < 2 || out.contains(",'"), command);
      ours.append(out);
    }
    Files.writeString(folder.resolve("ours.csv"), ours);
    Files.writeString(folder.resolve("bare.csv"), "3/2\n");
    Shell.run(folder, OPEN_AND_SAVE).exits(0);
    assertEquals(cells(folder.resolve("ours.csv")), cells(folder.resolve("saved/ours.csv")));
    assertNotEquals(cells(folder.resolve("bare.csv")), cells(folder.resolve("saved/bare.csv")));
  }

  /** Each row without the empty cells at its end, which a spreadsheet adds to a short one. */
  private static List<List<String>> cells(Path file) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(Files.readString(file), CSVFormat.DEFAULT)) {
      for (CSVRecord record : parser) {
        List<String> row = new ArrayList<>(record.toList());
        while (row.get(row.size() - 1).isEmpty()) {
          row.remove(row.size() - 1);
        }
        rows.add(row);
      }
    }
    return rows;
  }
}
