package org.greenline.sample;

import org.greenline.kernel.data.DataFormat;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.greenline.allcall.Ask;
import org.greenline.guidelines.drafting.SampleDrafter.Amendment;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** The sample shift, as {@code shift.yaml} has it. That file explains the fields. */
record ShiftScript(List<ScriptedCall> calls, Amendment draft) {
    record ScriptedCall(String words, String location, List<ScriptedStep> steps) {}

    record ScriptedStep(
            @Nullable String line,
            @Nullable String units,
            @Nullable Integer most,
            @Nullable Map<String, String> report,
            @Nullable ScriptedAllCall allCall,
            @Nullable Integer tasksLeft) {}

    record ScriptedAllCall(Ask ask, Ask.Staging staging) {}

    static ShiftScript read() {
        return DataFormat.resource(ShiftScript.class, "shift.yaml", ShiftScript.class);
    }
}
