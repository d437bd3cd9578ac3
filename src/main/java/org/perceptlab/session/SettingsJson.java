package org.perceptlab.session;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.perceptlab.lab.InputParameter;
import org.perceptlab.lab.Parameter;
import org.perceptlab.lab.Settings;

/** Settings as a JSON object with a seed and parameters. */
final class SettingsJson {
    private SettingsJson() {}

    /** Every parameter is written, so that a later change of a default cannot change the file's meaning. */
    static Map<String, Object> write(Settings settings, boolean withInput) {
        Map<String, Object> parameters = new LinkedHashMap<>();
        for (Parameter<?> parameter : settings.experiment().parameters()) {
            if (withInput || !(parameter instanceof InputParameter<?>)) {
                parameters.put(parameter.name(), value(parameter, settings));
            }
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("seed", settings.seed());
        json.put("parameters", parameters);
        return json;
    }

    /** What the object leaves out stays as in {@code base}. */
    static Settings read(Fields json, Settings base) {
        Settings settings = json.optional("seed")
                .map(seed -> base.withSeed(Fields.wholeText(seed)))
                .orElse(base);
        Fields parameters = json.object("parameters");
        for (String name : parameters.keys()) {
            settings = with(settings, base.experiment().parameter(name), parameters.value(name));
        }
        return settings;
    }

    /** Whether a file would hold the same data of the user's for both. */
    static boolean keepSameInput(Settings one, Settings other) {
        return one.experiment()
                .input()
                .map(input -> Objects.equals(input.kept(one), input.kept(other)))
                .orElse(true);
    }

    private static <T> Object value(Parameter<T> parameter, Settings settings) {
        return parameter.toJson(
                parameter instanceof InputParameter<T> input ? input.kept(settings) : settings.get(parameter));
    }

    private static <T> Settings with(Settings settings, Parameter<T> parameter, Object json) {
        return settings.with(parameter, parameter.fromJson(json));
    }
}
