package org.permutiple.report.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.testing.Shell;

/**
 * What a reader sees on a phone, on a wide screen and on paper, measured in the browser at every
 * step.
 */
class PageLayoutIT extends InBrowser {
  /** Each function gives a list of faults. */
  private static final String MEASURES =
      """
      const all = selector => [...document.querySelectorAll(selector)];
      const box = element => element.getBoundingClientRect();
      const onScreen = ({left, top, right, bottom}) => left >= 0 && top >= -1 && right <= document.documentElement.clientWidth && bottom <= innerHeight;
      const hidden = selector => all(selector).filter(one => !onScreen(box(one))).map(one => 'hidden: ' + one.textContent);
      const scrolling = selector => all(selector).filter(one => one.clientWidth > 0 && one.scrollWidth > one.clientWidth + 1).map(one => 'cut: ' + one.textContent);
      // What sticks out must lie in a box that scrolls, and that box must be on the screen.
      const clipped = () => all('body *').filter(one => {
        let outer = one;
        while (outer && (box(outer).right > innerWidth + 1 || box(outer).left < -1)) outer = outer.parentElement;
        return outer !== one && !(outer && getComputedStyle(outer).overflowX === 'auto');
      }).map(one => 'clipped: ' + one.tagName);
      // Only a numeral that is too long for a phone's line may break.
      const broken = () => all('body :not(script, svg, svg *)').flatMap(one => [...one.childNodes])
        .filter(text => text.nodeType === Node.TEXT_NODE).flatMap(text => [...text.data.matchAll(/[0-9]+/g)].filter(numeral => {
          const range = document.createRange();
          range.setStart(text, numeral.index);
          range.setEnd(text, numeral.index + numeral[0].length);
          return numeral[0].length <= 25 && range.getClientRects().length > 1;
        })).map(numeral => 'broken: ' + numeral[0]);
      // Every cell that the step changes must be marked, under the number of its column.
      const unmarked = () => {
        const step = all('.step.now')[0];
        if (!step?.dataset.after) return [];
        const board = JSON.parse(all('.step').slice(0, all('.step').indexOf(step) + 1).findLast(one => one.dataset.board).dataset.board);
        const [before, after] = [step.dataset.before, step.dataset.after].map(text => JSON.parse(text));
        const marked = all('.board .changed').map(cell => `${cell.parentNode.rowIndex} ${cell.closest('table').rows[0].cells[cell.cellIndex].textContent}`);
        return board.rows.flatMap(({cells}, i) => cells.flatMap((unknown, k) => before[unknown].length > after[unknown].length ? `${i + 1} ${cells.length - k}` : []))
          .filter(place => !marked.includes(place)).map(place => 'unmarked: ' + place);
      };
      // A step that names its multiplication in letters must be drawn on those letters, and any other on its own cells or none.
      const foreign = () => {
        const step = all('.step.now')[0];
        const named = step.textContent.match(/multiplication as (\\w+) × ([0-9/]+)/);
        const rows = all('.board tr');
        if (!step.dataset.after) return rows.length > 0 ? ['cells of another step'] : [];
        if (!named) return [];
        const letters = all('.board tr:nth-child(3) .letter').filter(one => {
          const cell = one.parentNode;
          return one.textContent !== named[1].at(-cell.closest('table').rows[0].cells[cell.cellIndex].textContent);
        }).map(one => 'drawn on ' + one.textContent);
        return rows[3].firstChild.textContent === `× ${named[2]} =` ? letters : ['drawn on ' + rows[3].firstChild.textContent];
      };
      const unfinished = () => all('.step.now')[0].dataset.kind !== 'solution' ? [] : [
        ...all('.board .left').map(one => 'still open: ' + one.textContent),
        ...all('.tree [aria-pressed=true]').filter(one => !one.textContent.includes('✓')).map(() => 'not in the tree')];
      """;

  private String faults(String script) throws IOException {
    return value("(() => {" + MEASURES + script + "})().slice(0, 5).join('; ') + '.'").asText();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-b 40 ABCDx4=DCBA",
        "-b 36 -n 5 --length 4 --sigma reverse",
        "-n 3/2 --length 4",
        "-n 4 --sigma reverse --length 20",
        "-n 2..3 --without 1",
        "-n 8..9 --without 0",
        "-n 2..4 --length 3"
      })
  void eachStepIsInViewAndCanBeRead(String question) throws Exception {
    Shell.onlyInCi();
    open("explain --engine sigma --limit 200 " + question, true);
    narrowToPhone();
    assertEquals(
        ".",
        faults(
            """
            return all('.step').slice(0, 60).flatMap((step, k) => {
              all('.controls button')[1].click();
              return [...hidden('.controls, .board, .words, .supposed'), ...scrolling('.viewer, .viewer *'), ...unmarked(), ...foreign(), ...unfinished()].map(fault => `step ${k + 1}: ${fault}`);
            }).concat(clipped());
            """));
    assertNothingFailedOrWasFetched();
  }

  @Test
  void theTreeShowsTheCasesAroundAStepAndCountsTheirSolutions() throws Exception {
    Shell.onlyInCi();
    open("explain -n 4 --length 20 --sigma reverse --engine sigma", true);
    resize(1280, 800);
    await("document.querySelector('.tree button').textContent", "✓ 34 solutions");
    assertEquals(
        ".",
        faults(
            """
            const solutions = item => Number(item.querySelector('.mark').textContent.match(/[0-9]+/) || 0);
            const miscounted = all('.tree li:has(li)')
              .filter(item => solutions(item) !== [...item.lastChild.children].reduce((sum, own) => sum + solutions(own), 0));
            return all('.tree button').flatMap(button => {
              button.click();
              const around = [...button.closest('ul').children, ...button.nextSibling.children];
              const folded = around.filter(one => box(one).height === 0).map(one => 'folded: ' + one.textContent);
              return [...folded, ...hidden('.board, .words, .supposed'), ...scrolling('.viewer'), ...unmarked()];
            }).concat(miscounted.map(item => 'miscounted: ' + item.firstChild.textContent));
            """));
  }

  @Test
  void onPaperNoNumberBreaks() throws Exception {
    open("classes -n 2 --digits 01234567890123456789 --limit 60", true);
    send("Emulation.setEmulatedMedia", Map.of("media", "print"));
    // A4, less margins of 2 cm.
    resize(642, 971);
    assertEquals(".", faults("return [...scrolling('body'), ...broken()];"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"count -n 2 --length 60", "count -n 2 --length 58..60"})
  void aLongCountWraps(String command) throws Exception {
    Shell.onlyInCi();
    open(command, false);
    narrowToPhone();
    assertEquals(".", faults("return scrolling('body, p, td, .wide');"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "explain -n 2 --without 1",
        "count -n 2..4 --length 4..9",
        "smallest -n 6 --sigma last-to-front",
        "classes -n 4 --digits 727119288",
        "check 87912=4*21978"
      })
  void nothingIsClippedOrBrokenOnAPhone(String command) throws Exception {
    open(command, false);
    narrowToPhone();
    assertEquals(
        ".",
        faults("return [...clipped(), ...broken(), ...scrolling('body, h1, h2, p, td, figure')];"));
  }

  @Test
  void aTraceStaysInViewAndKeepsItsKeysInTheDark() throws Exception {
    open("classes -n 4 --digits 727119288", true);
    narrowToPhone();
    send(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
    press("document.querySelector('tr[data-member] button')", "mouse");
    press("document.querySelector('figure:has(.trace) svg')", "mouse");
    for (int step = 2; step <= 9; step++) {
      send(
          "Input.dispatchKeyEvent",
          Map.of("type", "keyDown", "key", "ArrowRight", "windowsVirtualKeyCode", 39));
      await("document.querySelector('.trace .words').textContent", "Step " + step + " of 9");
      assertEquals(
          ".",
          faults(
              "return hidden('.trace, figure:has(.trace) > :first-child :is([data-node],"
                  + " [data-column])');"));
    }
    assertEquals(
        ".",
        faults(
            """
            const brightness = one => Math.max(...getComputedStyle(one).fill.match(/[0-9]+/g)) * getComputedStyle(one).opacity;
            return all('svg text').filter(one => brightness(one) < 200).map(one => 'dim: ' + one.textContent);
            """));
  }

  @Test
  void noDigitOfBaseTwelveIsALetter() {
    assertTrue(
        Cli.run("explain -b 12 ABCDx5=DCBA --format html")
            .out()
            .replace("<wbr>", "")
            .contains("(2,1,9,10)₁₂"));
  }
}
