package org.greenline.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.greenline.kernel.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeaturesTest {
    @Test
    void eachFeatureIsARowUnderItsOwnNumber() {
        Hydrants file = Hydrants.in("""
                {"features": [
                  {"properties": {"NUMBER": 7, "name": null}, "geometry": {"type": "Point", "coordinates": [-122.5, 38.25]}},
                  {"properties": {"name": "Oak", "NUMBER": "8"}, "geometry": null}],
                 "crs": {"properties": {"name": "urn:ogc:def:crs:OGC:1.3:CRS84"}}, "type": "FeatureCollection"}""");
        assertThat(file.read()).containsExactly(List.of("7", "", 38.25, -122.5));
        assertThat(file.said(Outcome.ERROR)).containsExactly("2: The lat is required.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"features\": [{ | not valid JSON",
                "{\"type\": \"Topology\"} | not GeoJSON",
                "{\"geometry\": {}} {\"geometry\": {}} | several JSON values",
                "{\"crs\": {\"properties\": {\"name\": \"EPSG:2226\"}}} | EPSG:2226. Export it in WGS 84"
            })
    void otherJsonIsRefusedWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> Hydrants.in(text)).isInstanceOf(BadInput.class).hasMessageContaining(cause);
    }
}
