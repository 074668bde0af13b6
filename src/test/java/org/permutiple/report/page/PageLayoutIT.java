package org.permutiple.report.page;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.testing.Shell;

/** What a reader sees at a phone's width, measured in the browser at every step. */
class PageLayoutIT extends InBrowser {
  /** Each function gives a list of faults. */
  private static final String MEASURES =
      """
      const all = selector => [...document.querySelectorAll(selector)];
      const box = element => element.getBoundingClientRect();
      const ink = element => {
        const range = document.createRange();
        range.selectNodeContents(element);
        return range.getBoundingClientRect();
      };
      const inView = element => {
        const own = box(element);
        const top = document.elementFromPoint(own.left + own.width / 2, own.top + Math.min(own.height / 2, 20));
        return element.contains(top);
      };
      const hidden = (...selectors) => selectors.filter(one => all(one).length > 0 && !all(one).some(inView));
      const touching = () => all('.values > *').filter(one => {
        const next = one.nextElementSibling;
        return next && ink(next).top === ink(one).top && ink(next).left - ink(one).right < 3;
      }).map(one => 'touches: ' + one.textContent);
      // What sticks out must lie in a box that scrolls, and that box must be on the screen.
      const clipped = () => all('body *').filter(one => {
        let outer = one;
        while (outer && (box(outer).right > innerWidth + 1 || box(outer).left < -1)) outer = outer.parentElement;
        return outer !== one && !(outer && getComputedStyle(outer).overflowX === 'auto');
      }).map(one => 'clipped: ' + one.tagName);
      const broken = () => all('p, h1, h2, td').flatMap(one => [...one.childNodes]).flatMap(one => one.firstChild || one)
        .filter(text => text.nodeType === Node.TEXT_NODE).flatMap(text => [...text.data.matchAll(/[0-9]{4,}/g)].filter(numeral => {
          const range = document.createRange();
          range.setStart(text, numeral.index);
          range.setEnd(text, numeral.index + numeral[0].length);
          return range.getClientRects().length > 1;
        })).map(numeral => 'broken: ' + numeral[0]);
      // A step that names its multiplication in letters must be drawn on those letters, and any other on its own cells or none.
      const foreign = () => {
        const step = all('.step.now')[0];
        const named = step.textContent.match(/multiplication as (\\w+) × (\\d+)/);
        const rows = all('.board tr');
        if (!step.dataset.after) return rows.length > 0 ? ['cells of another step'] : [];
        const drawn = [...rows[1].querySelectorAll('.letter')].map(one => one.textContent).join('') + rows[2].firstChild.textContent;
        return named && drawn !== `${named[1]}× ${named[2]} =` ? ['drawn on ' + drawn] : [];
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
              return [...hidden('.changed', '.tree:not([hidden]) [aria-pressed=true]'), ...touching(), ...foreign(), ...unfinished()].map(fault => `step ${k + 1}: ${fault}`);
            }).concat(clipped());
            """));
    assertNothingFailedOrWasFetched();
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
    assertEquals(".", faults("return [...clipped(), ...broken()];"));
  }

  @Test
  void aTraceStaysInViewAndKeepsItsKeysInTheDark() throws Exception {
    open("classes -n 4 --digits 727119288", true);
    narrowToPhone();
    send(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
    press("document.querySelector('tr[data-p] button')", "mouse");
    press("document.querySelector('.traced svg')", "mouse");
    for (int step = 2; step <= 9; step++) {
      send(
          "Input.dispatchKeyEvent",
          Map.of("type", "keyDown", "key", "ArrowRight", "windowsVirtualKeyCode", 39));
      await("document.querySelector('.trace p').textContent", "Step " + step + " of 9");
      assertEquals(".", faults("return hidden('.trace td.now');"));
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
  void eachGraphOfAProofHasACaptionAndTheLastIsEmpty() throws Exception {
    open("explain -n 2 --without 1", false);
    assertEquals(
        ".",
        faults(
            "return all('figure').filter(one => !one.querySelector('figcaption')).map(() => 'no"
                + " caption');"));
    assertEquals(
        "No column is left.",
        value("[...document.querySelectorAll('figcaption')].pop().textContent").asText());
  }

  @Test
  void noDigitOfBaseTwelveIsALetter() {
    Cli.run("explain -b 12 ABCDx5=DCBA --format html").says("(2,1,9,10)₁₂");
  }
}
