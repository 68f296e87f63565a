package org.ossbba.cli.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ossbba.spi.Conflict;
import org.ossbba.spi.Progress;
import org.ossbba.spi.Result;
import org.ossbba.spi.Solution;
import org.ossbba.spi.Text;
import org.ossbba.spi.Work;

/**
 * The page on one run.
 *
 * @param title the model's file
 * @param verdict how the run ended, with the headline first
 * @param result null if no provider answered
 */
public record ReportPage(
        String title,
        List<String> verdict,
        @Nullable Result result,
        @Nullable Conflict conflict,
        Recording recording) {
    /** The size of a page with nothing on it, near enough. */
    public static final int LEAST_BYTES = 4096;

    /** Returns the page in UTF-8. */
    public byte[] bytes() throws IOException {
        StringBuilder page = new StringBuilder("""
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                """);
        page.append("<title>" + Html.sentence(title) + "</title>\n<style>\n" + style() + "</style></head>\n<body>\n");
        page.append("<h1>" + Html.sentence(title) + "</h1>\n");
        boolean proved = result != null && result.termination().isProof();
        page.append("<div id=\"verdict\" class=\"" + (proved ? "proved" : "open") + "\">\n");
        for (String line : verdict) {
            page.append("<p>" + Html.sentence(line) + "</p>\n");
        }
        page.append("</div>\n<main>\n");
        if (result != null) {
            page.append(findings(result));
        }
        page.append("</main>\n<dl>\n");
        for (Recording.Note note : notes()) {
            page.append("<dt>" + Html.sentence(note.topic()) + "</dt><dd>" + Html.sentence(note.text()) + "</dd>\n");
        }
        return page.append("</dl></body></html>\n").toString().getBytes(StandardCharsets.UTF_8);
    }

    private String findings(Result found) {
        List<Progress> samples = recording.samples();
        Work work = found.work();
        if (samples.isEmpty()
                || work.seconds() >= samples.get(samples.size() - 1).seconds()) {
            samples.add(
                    new Progress(work.seconds(), work.nodes(), work.openNodes(), found.objective(), found.bound(), ""));
        }
        StringBuilder html = new StringBuilder();
        if (conflict != null) {
            html.append(Tables.conflict(conflict));
        }
        if (found.ray().isPresent()) {
            html.append(Tables.ray(found, found.ray().get()));
        } else {
            html.append(Figures.progress(samples));
            html.append(Figures.search(recording.regions(), found.model().sense()));
        }
        if (found.solution().isPresent()) {
            Solution point = found.solution().get();
            html.append(Tables.solution(found, point))
                    .append(Tables.pool(found))
                    .append(Tables.tightRows(found, point));
        }
        return html.append(Tables.statistics(found)).toString();
    }

    private List<Recording.Note> notes() {
        List<Recording.Note> notes = new ArrayList<>(recording.notes());
        if (result != null) {
            Work work = result.work();
            notes.add(new Recording.Note(
                    "Work",
                    "nodes " + work.nodes() + ", relaxations " + work.relaxations() + ", iterations "
                            + work.iterations() + ", seconds " + Text.number(Math.rint(100 * work.seconds()) / 100)));
            notes.add(new Recording.Note(
                    "Solver", result.provider() + " " + result.providerVersion() + " " + result.options()));
        }
        return notes;
    }

    private static String style() throws IOException {
        try (InputStream file = Objects.requireNonNull(ReportPage.class.getResourceAsStream("report.css"))) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
