package org.ossbba.spi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ossbba.spi.Failures.assertRejected;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProviderChoiceTest {
    private static final Model MODEL = Model.builder().build();
    private static final Option<String> STYLE = Option.choice("style", List.of("wide", "deep"), "The order.");
    private static final FakeProvider LOW = FakeProvider.rated("low", 0.1, STYLE);
    private static final FakeProvider HIGH = FakeProvider.rated("high", 0.9);
    private static final FakeProvider PICKY = new FakeProvider("picky", new Assessment.Declined("row r is curved"));

    private static String chosen(Options options, GlobalSolverProvider... providers) {
        return GlobalSolver.of(providers).solve(MODEL, options).provider();
    }

    private static Options with(String key, String value) {
        return Options.defaults().with(key, value);
    }

    @Test
    void theHighestRatingWinsAndThenTheFirstName() {
        FakeProvider equal = FakeProvider.rated("equal", 0.9);
        assertEquals("high", chosen(Options.defaults(), LOW, PICKY, HIGH));
        assertEquals("equal", chosen(Options.defaults(), HIGH, equal));
        assertEquals("equal", chosen(Options.defaults(), equal, HIGH));
    }

    @Test
    void aNameOrAnOwnOptionOutweighsTheRating() {
        assertEquals("low", chosen(with("provider", "LOW"), LOW, HIGH));
        assertEquals("low", chosen(with("style", "deep"), LOW, HIGH));
    }

    @Test
    void providersMayShareTheNameOfAnOption() {
        FakeProvider other =
                FakeProvider.rated("other", 0.5, Option.choice("style", List.of("wide", "random"), "The order."));
        assertEquals("other", chosen(with("style", "random"), LOW, other));
        assertEquals("low", chosen(with("style", "deep"), LOW, other));
        assertEquals("other", chosen(with("style", "wide"), LOW, other));
        assertRejected("option style", () -> chosen(with("style", "none"), LOW, other));
    }

    @Test
    void aRefusalGivesEachReason() {
        Failures.assertFails(
                UnsupportedModelException.class,
                "picky cannot take this model: row r is curved",
                () -> chosen(with("provider", "picky"), PICKY, HIGH));
    }

    @Test
    void wrongOptionsStopTheSolve() {
        assertRejected("did you mean high?", () -> chosen(with("provider", "hihg"), LOW, HIGH));
        assertRejected("did you mean style?", () -> chosen(with("stile", "deep"), LOW, HIGH));
        assertRejected("did you mean deep?", () -> chosen(with("style", "dep"), LOW, HIGH));
    }

    @Test
    void aFailingAssessmentLeavesTheOthers() {
        FakeProvider failing = new FakeProvider("failing", null) {
            @Override
            public Assessment assess(Model model, Options settings) {
                throw new NoClassDefFoundError("Missing");
            }
        };
        assertEquals("low", chosen(Options.defaults(), failing, new FakeProvider("mute", null), LOW));
    }

    @Test
    void theListenerHearsTheChoiceAndOfUnusedOptions() {
        List<String> heard = new ArrayList<>();
        ProgressListener listener = new ProgressListener() {
            @Override
            public void onProgress(Progress progress) {}

            @Override
            public void onProvider(GlobalSolverProvider provider) {
                heard.add(provider.name());
            }

            @Override
            public void onNote(String topic, String text) {
                heard.add(topic + " " + text);
            }

            @Override
            public void onWarning(String text) {
                heard.add(text);
            }
        };
        GlobalSolver.of(LOW, HIGH)
                .solve(
                        MODEL,
                        with("style", "deep").with("provider", "high"),
                        Monitor.silent().withListener(listener));
        assertEquals(List.of("high", "Provider high: it suits", "option style has no effect on provider high"), heard);
    }

    @Test
    void anOptionThatOnlyTunesAProviderLeavesTheChoiceToTheRatings() {
        FakeProvider tuned = new FakeProvider("tuned", new Assessment.Accepted(0.1, "it suits"), STYLE) {
            @Override
            public boolean isAskedFor(Options options) {
                return false;
            }
        };
        assertEquals("high", chosen(with("style", "deep"), tuned, HIGH));
    }

    @Test
    void aTechniqueToSwitchOffMustBeOneOfSomeProvider() {
        FakeProvider cutting = new FakeProvider("cutting", new Assessment.Accepted(0.1, "it suits")) {
            @Override
            public List<String> techniques() {
                return List.of("gomory", "rlt");
            }
        };
        assertEquals("high", chosen(with("disable", "RLT, gomory"), cutting, HIGH));
        assertRejected(
                "\"gomry\", which is no technique; did you mean gomory?",
                () -> chosen(with("disable", "rlt,gomry"), cutting, HIGH));
    }

    @Test
    void aRetrysOwnNodeLimitDoesNotShowInItsResult() {
        FakeProvider troubled = new FakeProvider("troubled", new Assessment.Accepted(0.9, "it suits")) {
            @Override
            public Result solve(Model model, Options settings, Monitor monitor) {
                return Result.builder(this, model, settings).numericalTrouble("Stuck.");
            }
        };
        FakeProvider second = new FakeProvider("second", new Assessment.Accepted(0.1, "it suits")) {
            @Override
            public Result solve(Model model, Options settings, Monitor monitor) {
                assertEquals(2000, settings.get(Options.NODE_LIMIT));
                return Result.builder(this, model, settings)
                        .point(new double[0])
                        .bound(0)
                        .optimal();
            }
        };
        Result result = GlobalSolver.of(troubled, second).solve(MODEL, with("mipgap", "0.5"));
        assertEquals("second", result.provider());
        assertEquals("mipgap=0.5", result.options().toString());
    }
}
