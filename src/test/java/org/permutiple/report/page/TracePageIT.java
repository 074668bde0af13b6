package org.permutiple.report.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.testing.Shell;

/** Stepping through a page by mouse, touch and keyboard, and reading it with scripts off. */
class TracePageIT extends InBrowser {
  private static final String MEMBER = "document.querySelectorAll('tr[data-member] button')[1]";
  private static final String WORDS = "document.querySelector('.trace .words').textContent";

  private void open(boolean scripts) throws Exception {
    open("classes -b 6 -n 2 --digits 43512 --empty", scripts);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mouse", "touch", "keyboard"})
  void choosingAMemberTracesItsCircuit(String device) throws Exception {
    open(true);
    send("Emulation.setTouchEmulationEnabled", Map.of("enabled", device.equals("touch")));
    String[] member = value(MEMBER + ".textContent").asText().split("[^0-9]+");
    press(MEMBER, device);
    for (int j = 0; j < 5; j++) {
      await(WORDS, "Step " + (j + 1) + " of 5");
      assertEquals(
          "(" + member[0].charAt(4 - j) + "," + member[2].charAt(4 - j) + ")",
          value("document.querySelector('[data-column].now').dataset.column").asText());
      assertEquals(1, value("document.querySelectorAll('[data-arc].now').length").asInt());
      press("document.querySelectorAll('.trace button')[1]", device);
    }
    assertEquals(
        member[0],
        value(
                "[...document.querySelectorAll('.trace tr:last-child td')].map(cell =>"
                    + " cell.textContent).join('')")
            .asText());
    send(
        "Input.dispatchKeyEvent",
        Map.of("type", "keyDown", "key", "ArrowLeft", "windowsVirtualKeyCode", 37));
    await(WORDS, "Step 4 of 5");
    assertEquals(
        value(MEMBER + ".textContent"), value("document.querySelector('.member').textContent"));
    press("document.querySelector('.trace .leave')", device);
    await(
        "document.activeElement === " + MEMBER + " && !document.querySelector('.trace, .now')",
        "true");
    assertNothingFailedOrWasFetched();
  }

  @Test
  void withScriptsOffItHasItsTablesAndNoDeadButtons() throws Exception {
    open(false);
    assertEquals(
        "16 4 0",
        value(
                "['tbody tr', 'svg:first-child', 'button'].map(kind =>"
                    + " document.querySelectorAll(kind).length).join(' ')")
            .asText());
  }

  @ParameterizedTest
  @ValueSource(strings = {"mouse", "touch", "keyboard"})
  void aWorkedSolutionIsSteppedThroughOnAPhone(String device) throws Exception {
    open("explain --engine sigma ABCDEFx4=FABCDE", true);
    narrowToPhone();
    send("Emulation.setTouchEmulationEnabled", Map.of("enabled", device.equals("touch")));
    String status = "document.querySelector('.status').textContent";
    press("document.querySelectorAll('.controls button')[1]", device);
    await(status, "rule: leading-digit");
    // A and F each stand in both numerals.
    assertEquals(
        "0,0,0,0",
        value("[...document.querySelectorAll('.struck')].map(value => value.textContent).join()")
            .asText());
    send(
        "Input.dispatchKeyEvent",
        Map.of("type", "keyDown", "key", "ArrowRight", "windowsVirtualKeyCode", 39));
    await(status, "Step 2 of");
    press("document.querySelectorAll('.tree button')[1]", device);
    await("document.querySelector('.words').textContent", "Suppose that");
    assertTrue(value("document.documentElement.scrollWidth <= innerWidth").asBoolean());
    assertNothingFailedOrWasFetched();
  }

  @Test
  void selectingTheWordsOfAStepMovesNothing() throws Exception {
    Shell.onlyInCi();
    open("explain --engine sigma ABCDEFx4=FABCDE", true);
    String step = "document.querySelectorAll('.step')[30]";
    String status = "document.querySelector('.status').textContent";
    press(step + ".lastChild", "mouse");
    assertEquals("Caret", value("getSelection().type").asText());
    JsonNode place = value("scrollY");
    send(
        "Input.dispatchKeyEvent",
        Map.of(
            "type", "keyDown", "key", "ArrowRight", "windowsVirtualKeyCode", 39, "modifiers", 8));
    assertEquals(place, value("scrollY"));
    assertEquals("Before the first step", value(status).asText());
    press(step + ".firstChild", "mouse");
    await(status, "Step 31 of");
  }

  @Test
  void withScriptsOffAWorkedSolutionHasItsSteps() throws Exception {
    open("explain ABCDEx4=EDCBA --engine sigma", false);
    assertTrue(
        value("document.querySelectorAll('.step').length > 5 && !document.querySelector('button')")
            .asBoolean());
  }
}
