package org.ossbba.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    /** Measures the page in a frame, since the page itself allows no script. */
    private static final String PROBE = """
            <!DOCTYPE html><iframe src="report.html" width="1100" height="900"></iframe><pre></pre><script>
            onload = () => {
              const page = frames[0].document;
              const all = selector => [...page.querySelectorAll(selector)];
              const drawn = selector => all(selector).filter(path => path.getBBox().width > 1).length;
              document.querySelector("pre").textContent = encodeURIComponent(JSON.stringify({
                verdict: page.querySelector("#verdict p").textContent,
                names: all("section:not(#statistics) td:first-child").map(cell => cell.textContent),
                intruders: all("script, img, i, [src], [href]").length,
                lines: drawn("#progress path.bound, #progress path.incumbent"),
                regions: drawn("#search path.closed, #search path.split"),
                overflows: page.documentElement.scrollWidth > page.documentElement.clientWidth}));
            };
            </script>
            """;

    @TempDir
    Path folder;

    private String report(Path model, String script) throws IOException {
        Path page = folder.resolve("report.html");
        Run.scripted(model, "outlev=0", "script=" + script, "report=" + page);
        return Files.readString(page);
    }

    @Test
    void chromiumDrawsBothPicturesAndShowsNamesAsText() throws IOException, InterruptedException {
        Optional<Path> chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(place -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(place, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(chromium.isPresent(), "chromium is not on the PATH");
        List<String> names = List.of("<script>alert(1)</script>", "a&amp;\"b\" größe", "</td><img src=x><i>");
        Path model = Models.feasible(folder);
        Models.name(folder, names.get(0), names.get(1), names.get(2));
        report(model, "flood");

        List<Object> command = new ArrayList<>(List.of(chromium.get(), "--user-data-dir=" + folder.resolve("profile")));
        command.addAll(List.of("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"));
        command.addAll(List.of("--disable-background-networking", "--disable-component-update"));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.addAll(List.of("--allow-file-access-from-files", "--dump-dom"));
        command.add(Files.writeString(folder.resolve("probe.html"), PROBE).toUri());
        Run run = Run.process(folder, Map.of(), command.toArray());
        Matcher answer = Pattern.compile("<pre>(.+)</pre>").matcher(run.out());
        assertTrue(answer.find(), run::toString);
        JsonObject seen = JsonParser.parseString(URLDecoder.decode(answer.group(1), StandardCharsets.UTF_8))
                .getAsJsonObject();

        assertTrue(seen.get("verdict").getAsString().startsWith("Optimal within the gap: objective -4"));
        assertEquals(
                names,
                seen.getAsJsonArray("names").asList().stream()
                        .map(name -> name.getAsString())
                        .toList());
        assertEquals(0, seen.get("intruders").getAsInt());
        assertEquals(2, seen.get("lines").getAsInt());
        assertEquals(2000, seen.get("regions").getAsInt());
        assertFalse(seen.get("overflows").getAsBoolean());
    }

    @Test
    void aLongRunAndALongNameDoNotGrowThePage() throws IOException {
        Path model = Models.feasible(folder);
        Models.name(folder, "x".repeat(2000), "y", "fence");
        String page = report(model, "flood");
        assertTrue(page.length() < 600_000, "length " + page.length());
        assertTrue(page.contains("<td>" + "x".repeat(120) + "...</td>"));
        assertFalse(page.contains("NaN"));
    }

    @Test
    void otherEndingsReplaceThePage() throws IOException {
        assertTrue(report(Models.infeasible(folder), "grid").contains("<td>x &lt;= 2</td>"));
        assertTrue(report(Models.unbounded(folder), "ray").contains("<td>y</td><td>-2.5</td>"));
        assertTrue(report(Models.feasible(folder), "decline").contains("it dislikes x"));
    }

    @Test
    void aSlackRowIsNotListedAsTight() throws IOException {
        assertTrue(report(Models.feasible(folder), "grid").contains("<td>fence</td><td>4</td>"));
        assertFalse(report(Models.feasible(folder), "trouble").contains("fence"));
    }
}
