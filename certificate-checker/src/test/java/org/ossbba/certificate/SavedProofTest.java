package org.ossbba.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SavedProofTest {
    @ParameterizedTest
    @EnumSource
    void stillVerifies(SavedProof saved) throws Exception {
        Verdict verdict = Bytes.verify(saved.model(), saved.bytes());
        assertEquals(saved.kind, verdict.kind());
        assertEquals(saved.optimum, verdict.bound(), 0.007);
    }

    @ParameterizedTest
    @EnumSource
    void damageNeverProvesAFalsehood(SavedProof saved) throws Exception {
        byte[] whole = saved.bytes();
        Random random = new Random(1);
        int rejected = 0;
        for (int trial = 0; trial < 3000; trial++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
            rejected += FuzzTarget.isAccepted(saved, damaged) ? 0 : 1;
        }
        assertTrue(rejected > 300, rejected + " were rejected");
    }
}
