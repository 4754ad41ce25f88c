package org.greenline.sample;

import java.util.List;
import java.util.Map;
import org.greenline.allcall.Ask;
import org.greenline.guidelines.drafting.SampleDrafter.Amendment;
import org.greenline.kernel.data.DataFormat;
import org.jspecify.annotations.Nullable;

/** The sample shift, as {@code shift.yaml} has it. That file explains the fields. */
record ShiftScript(List<ScriptedCall> calls, Amendment draft) {
    record ScriptedCall(String words, String location, List<ScriptedStep> steps) {}

    record ScriptedStep(
            @Nullable String line,
            @Nullable String units,
            @Nullable Integer most,
            Map<String, String> report,
            @Nullable ScriptedAllCall allCall,
            @Nullable Integer tasksLeft) {}

    record ScriptedAllCall(Ask ask, Ask.Staging staging) {}

    static ShiftScript read() {
        return DataFormat.resource(ShiftScript.class, "shift.yaml", ShiftScript.class);
    }
}
