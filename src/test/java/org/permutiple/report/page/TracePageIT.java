package org.permutiple.report.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.testing.Shell;

/**
 * The HTML page in headless Chromium, driven through a pipe by real mouse, touch and key events.
 */
class TracePageIT {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String MEMBER = "document.querySelectorAll('tr[data-p] button')[1]";
  private static final String WORDS = "document.querySelector('.trace p').textContent";

  @TempDir Path folder;
  private Process browser;
  private String session = "";
  private int sent;
  private final List<String> events = new ArrayList<>();

  private void open(boolean scripts) throws Exception {
    open("classes -b 6 -n 2 --digits 43512 --empty", scripts);
  }

  private void open(String command, boolean scripts) throws Exception {
    String name = Shell.require("chromium", "chromium-browser", "google-chrome");
    Cli.run(command + " -o", folder.resolve("page.html")).exits(0);
    browser =
        new ProcessBuilder(
                "sh",
                "-c",
                "exec "
                    + name
                    + " --headless --disable-gpu --disable-quic --no-first-run"
                    + " --disable-background-networking --disable-component-update --disable-sync"
                    + " --host-resolver-rules='MAP * ~NOTFOUND' --user-data-dir=profile $([ $(id"
                    + " -u) = 0 ] && echo --no-sandbox) --remote-debugging-pipe about:blank 3<&0"
                    + " 4>&1 >/dev/null 2>&1")
            .directory(folder.toFile())
            .start();
    String target =
        send("Target.createTarget", Map.of("url", "about:blank")).get("targetId").asText();
    session =
        send("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
            .get("sessionId")
            .asText();
    for (String domain : List.of("Page", "Network", "Runtime", "Log")) {
      send(domain + ".enable", Map.of());
    }
    send("Emulation.setScriptExecutionDisabled", Map.of("value", !scripts));
    send("Page.navigate", Map.of("url", folder.resolve("page.html").toUri().toString()));
    await("location.protocol + document.readyState", "file:complete");
  }

  @AfterEach
  void close() throws InterruptedException {
    if (browser != null) {
      List<ProcessHandle> helpers = browser.descendants().toList();
      browser.destroyForcibly().waitFor();
      helpers.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private JsonNode send(String method, Map<String, Object> parameters) throws IOException {
    Map<String, Object> message =
        new HashMap<>(Map.of("id", ++sent, "method", method, "params", parameters));
    message.putAll(session.isEmpty() ? Map.of() : Map.of("sessionId", session));
    browser
        .getOutputStream()
        .write((JSON.writeValueAsString(message) + "\0").getBytes(StandardCharsets.UTF_8));
    browser.getOutputStream().flush();
    while (true) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      for (int c = browser.getInputStream().read(); c != 0; c = browser.getInputStream().read()) {
        assertTrue(c > 0, "the browser has ended");
        bytes.write(c);
      }
      JsonNode reply = JSON.readTree(bytes.toByteArray());
      if (reply.path("id").asInt() == sent) {
        assertTrue(reply.has("result"), reply::toString);
        return reply.get("result");
      }
      events.add(reply.path("method").asText() + " " + reply.at("/params/request/url").asText());
    }
  }

  private JsonNode value(String script) throws IOException {
    return send("Runtime.evaluate", Map.of("expression", script, "returnByValue", true))
        .at("/result/value");
  }

  private void await(String script, String text) throws Exception {
    for (int tries = 0; tries < 400 && !value(script).asText().contains(text); tries++) {
      Thread.sleep(50);
    }
    assertTrue(value(script).asText().contains(text), script + " lacks " + text);
  }

  private void press(String element, String device) throws IOException {
    if (device.equals("keyboard")) {
      value(element + ".focus()");
      send(
          "Input.dispatchKeyEvent",
          Map.of("type", "keyDown", "key", "Enter", "windowsVirtualKeyCode", 13, "text", "\r"));
      return;
    }
    JsonNode box =
        value(
            element
                + ".scrollIntoView({block: 'center'}); "
                + element
                + ".getBoundingClientRect().toJSON()");
    double x = box.get("x").asDouble() + 8;
    double y = box.get("y").asDouble() + 8;
    if (device.equals("touch")) {
      send(
          "Input.dispatchTouchEvent",
          Map.of("type", "touchStart", "touchPoints", List.of(Map.of("x", x, "y", y))));
      send("Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
      return;
    }
    for (String type : List.of("mousePressed", "mouseReleased")) {
      send(
          "Input.dispatchMouseEvent",
          Map.of("type", type, "x", x, "y", y, "button", "left", "clickCount", 1));
    }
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
      press("document.querySelector('.trace button:last-child')", device);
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
    assertNothingFailedOrWasFetched();
  }

  private void assertNothingFailedOrWasFetched() {
    assertEquals(
        List.of(),
        events.stream()
            .filter(
                event ->
                    event.matches(
                        "Log.entryAdded.*|Runtime.exceptionThrown.*|Network.requestWillBeSent"
                            + " (?!file:.*page.html|data:).*"))
            .toList());
  }

  @Test
  void withScriptsOffItHasItsTablesAndNoDeadButtons() throws Exception {
    open(false);
    assertEquals(
        "16 4 0",
        value(
                "['tbody tr', 'svg', 'button'].map(kind =>"
                    + " document.querySelectorAll(kind).length).join(' ')")
            .asText());
  }

  @ParameterizedTest
  @ValueSource(strings = {"mouse", "touch", "keyboard"})
  void aWorkedSolutionIsSteppedThroughOnAPhone(String device) throws Exception {
    open("explain ABCDEFx4=FABCDE", true);
    send(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", false));
    send("Emulation.setTouchEmulationEnabled", Map.of("enabled", device.equals("touch")));
    String status = "document.querySelector('.status').textContent";
    press("document.querySelectorAll('.controls button')[1]", device);
    await(status, "rule: leading-digit");
    assertEquals(
        "0,0",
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
  void withScriptsOffAWorkedSolutionHasItsSteps() throws Exception {
    open("explain ABCDEx4=EDCBA", false);
    assertTrue(
        value("document.querySelectorAll('.step').length > 5 && !document.querySelector('button')")
            .asBoolean());
  }
}
