package org.ossbba.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsonAnswerTest {
    @TempDir
    Path folder;

    private static void assertHolds(String members, JsonObject document) {
        JsonParser.parseString("{" + members + "}")
                .getAsJsonObject()
                .entrySet()
                .forEach(member -> assertEquals(member.getValue(), document.get(member.getKey()), member.getKey()));
    }

    @Test
    void anOptimumIsAllThereAndCombinesWithTheSolFile() throws IOException {
        Run run = Run.scripted("--json", Models.feasible(folder), "wantsol=1").exits(0);
        assertHolds("""
                version: 1, error: null, termination: optimal, limit: null, code: 0, sense: minimise,
                solution_status: feasible, objective: -4, bound: -4, absolute_gap: 0, relative_gap: 0,
                provider: {name: scripted, version: "7.7"}, conflict: null, ray: null,
                variables: [{name: x, value: 2, bound_dual: -1.5}, {name: y, value: 2, bound_dual: 0}],
                rows: [{name: fence, value: 4, dual: -0.5}]
                """, run.json());
        assertEquals("", run.err());
        assertEquals(0, Sol.read(folder.resolve("model.sol")).code());
    }

    @Test
    void infinitiesAreNullAndTheConflictIsWhole() throws IOException {
        assertHolds(
                """
                termination: infeasible, code: 200, objective: null, bound: null, variables: null,
                conflict: {minimal: true, rows: [{index: 0, name: fence}], lower_bounds: [],
                           upper_bounds: [{index: 0, name: x}, {index: 1, name: y}]}
                """, Run.scripted(Models.infeasible(folder), "--json").exits(0).json());
    }

    @Test
    void aRayListsTheVariablesThatMove() throws IOException {
        assertHolds(
                "termination: unbounded, ray: [{index: 1, name: y, value: -2.5}]",
                Run.scripted(Models.unbounded(folder), "--json", "script=ray").json());
    }

    @Test
    void everyEndingHasTheDocumentedKeys() throws IOException {
        Set<String> documented = new LinkedHashSet<>();
        Pattern.compile("(?m)^\\| `([a-z_]+)` \\|")
                .matcher(Files.readString(Path.of("../docs/json.md")))
                .results()
                .forEach(row -> documented.add(row.group(1)));
        Path model = Models.feasible(folder);
        JsonObject stopped = Run.scripted(model, "--json", "timelim=0").exits(0).json();
        assertHolds("termination: limit_reached, limit: time, code: 472, error: null", stopped);
        JsonObject wrong = Run.scripted(model, "--json", "a=1").exits(1).json();
        assertEquals("bad_input", wrong.getAsJsonObject("error").get("kind").getAsString());
        assertHolds("termination: null", wrong);
        for (JsonObject document :
                List.of(stopped, wrong, Run.scripted(model, "--json").json())) {
            assertEquals(documented, document.keySet());
        }
    }

    @Test
    void anyTextSurvivesAsAscii() throws IOException {
        String text = "a\"b\\c\nd\t</script> größe 𝛼";
        Run run = Run.scripted(Models.feasible(folder), "--json", "label=" + text, "outlev=1");
        assertEquals(text, run.json().getAsJsonObject("options").get("label").getAsString());
        assertTrue(run.out().chars().allMatch(c -> c < 128));
        run.complains("Optimal within the gap");
    }

    @Test
    void aPointWithoutMultipliersHasNullDuals() throws IOException {
        assertHolds(
                "variables: [{name: x, value: 0, bound_dual: null}, {name: y, value: 0, bound_dual: null}]",
                Run.scripted(Models.feasible(folder), "--json", "script=trouble")
                        .json());
    }

    @Test
    void theAbsoluteGapInForceFollowsTheObjectiveUnlessItIsSet() throws IOException {
        Path model = Models.feasible(folder);
        Files.writeString(model, Files.readString(model).replace("o16\n", "o2\nn-0.125\n"));
        JsonObject scaled = Run.scripted(model, "--json").json();
        assertHolds("tolerances: {mipgap: 1e-4, mipgapabs: 1.25e-7, feastol: 1e-6, inttol: 1e-6}", scaled);
        assertHolds("options: {provider: scripted}", scaled);
        assertHolds(
                "tolerances: {mipgap: 1e-4, mipgapabs: 0.5, feastol: 1e-6, inttol: 1e-6}",
                Run.scripted(model, "--json", "mipgapabs=0.5").json());
    }

    @Test
    void theStatisticsReachTheDocumentThePageAndOnRequestTheLog() throws IOException {
        String model = Models.feasible(folder).toString();
        assertHolds(
                "statistics: [{name: '<grid>', role: heuristic, calls: 3, seconds: 0.25, gain: 1, unit: 'better points'}]",
                Run.scripted("--json", model).exits(0).json());
        Path page = folder.resolve("page.html");
        assertFalse(Run.scripted(model, "report=" + page).exits(0).out().contains("<grid>"));
        assertTrue(Files.readString(page).contains("<td>&lt;grid&gt;</td><td>heuristic</td><td>3</td><td>0.25</td>"));
        String log = Run.scripted(model, "statistics=1").exits(0).out();
        assertTrue(log.lines().anyMatch(line -> line.matches("<grid> +heuristic +3 +0.250 +1 better points")), log);
    }
}
