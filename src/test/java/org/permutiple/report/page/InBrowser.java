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
import org.junit.jupiter.api.io.TempDir;
import org.permutiple.Cli;
import org.permutiple.testing.Shell;

/**
 * The HTML page in headless Chromium, driven through a pipe by real mouse, touch and key events.
 */
abstract class InBrowser {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;
  private Process browser;
  private String session = "";
  private int sent;
  private final List<String> events = new ArrayList<>();

  void open(String command, boolean scripts) throws Exception {
    String name = Shell.require("chromium", "chromium-browser", "google-chrome");
    assertTrue(Cli.run(command + " -o", folder.resolve("page.html")).code() <= 1);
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

  JsonNode send(String method, Map<String, Object> parameters) throws IOException {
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

  JsonNode value(String script) throws IOException {
    return send("Runtime.evaluate", Map.of("expression", script, "returnByValue", true))
        .at("/result/value");
  }

  void await(String script, String text) throws Exception {
    for (int tries = 0; tries < 400 && !value(script).asText().contains(text); tries++) {
      Thread.sleep(50);
    }
    assertTrue(value(script).asText().contains(text), script + " lacks " + text);
  }

  void press(String element, String device) throws IOException {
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
                + ".getClientRects()[0].toJSON()");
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

  void narrowToPhone() throws Exception {
    resize(360, 700);
  }

  /** Returns when the page has drawn itself again. */
  void resize(int width, int height) throws Exception {
    send(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    value("dispatchEvent(new Event('resize'))");
  }

  void assertNothingFailedOrWasFetched() {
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
}
