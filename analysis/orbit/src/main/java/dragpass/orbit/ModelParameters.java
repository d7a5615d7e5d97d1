package dragpass.orbit;

import dragpass.arcfile.Craft;
import dragpass.arcfile.Unknown;
import dragpass.arcfile.Variant;
import dragpass.forces.Forces;
import dragpass.forces.GravityField;
import dragpass.forces.Sensitivity;
import dragpass.numeric.Estimate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The parameters of Mars and of the spacecraft that an arc has only if a choice names them. */
final class ModelParameters {
    private ModelParameters() {}

    static List<Parameter> of(Forces forces, Variant variant) {
        Map<String, Double> usual = new LinkedHashMap<>();
        usual.put(Unknown.GM.code(), forces.field().gmM3S2() / 1e9);
        for (Unknown zonal : List.of(Unknown.SEASONAL_C20, Unknown.SEASONAL_C30)) {
            SeasonalTerms.NAMES.stream().skip(1).forEach(term -> usual.put(zonal.code() + "_" + term, 0.0));
        }
        List<Craft.Plate> plates = forces.craft().plates();
        for (int k = 0; k < plates.size(); k++) {
            usual.put(name(Unknown.SPECULAR, k), plates.get(k).specular());
            usual.put(name(Unknown.DIFFUSE, k), plates.get(k).diffuse());
        }
        PhaseCentre.NAMES.forEach(name -> usual.put(name, 0.0));
        return usual.entrySet().stream()
                .filter(entry -> Variant.find(variant.estimate(), entry.getKey())
                                .isPresent()
                        || Variant.find(variant.values(), entry.getKey()).isPresent())
                .map(entry -> Parameter.of(
                        entry.getKey(),
                        "",
                        new Estimate(
                                entry.getValue(), Unknown.of(entry.getKey()).usualSigma()),
                        variant))
                .toList();
    }

    private static String name(Unknown reflectivity, int plate) {
        return reflectivity.code() + "_" + (plate + 1);
    }

    /** The columns of those that lie within the forces, in the order of the sensitivities. */
    static int[] inForces(Plan plan) {
        return plan.columns(parameter ->
                Set.of(Unknown.GM, Unknown.SPECULAR, Unknown.DIFFUSE).contains(parameter.kind()));
    }

    /** The forces with these values in them, and asked for their partials. */
    static Forces applied(Forces forces, Plan plan, double[] values) {
        List<Craft.Plate> plates = new ArrayList<>(forces.craft().plates());
        GravityField field = forces.field();
        List<Sensitivity> wanted = new ArrayList<>();
        for (int column : inForces(plan)) {
            Parameter parameter = plan.parameters().get(column);
            if (parameter.kind() == Unknown.GM) {
                field = field.withGm(1e9 * values[column]);
                wanted.add(new Sensitivity(Unknown.GM, 0));
            } else {
                int index = Integer.parseInt(parameter.name().replaceAll("\\D", "")) - 1;
                Craft.Plate plate = plates.get(index);
                boolean specular = parameter.kind() == Unknown.SPECULAR;
                plates.set(
                        index,
                        new Craft.Plate(
                                plate.areaM2(),
                                plate.mount(),
                                plate.normal(),
                                specular ? values[column] : plate.specular(),
                                specular ? plate.diffuse() : values[column]));
                wanted.add(new Sensitivity(parameter.kind(), index));
            }
        }
        return forces.with(field, forces.craft().withPlates(plates), wanted);
    }

    /** Lemoine's eqs. 4 and 5: what each parameter adds to a zonal harmonic at a time, for a unit of it. */
    static double[] seasonal(Plan plan, Unknown zonal, double tdbS) {
        double[] basis = SeasonalTerms.basis(tdbS);
        double[] weights = new double[plan.parameters().size()];
        for (int k = 1; k < basis.length; k++) {
            int term = k;
            plan.column(zonal.code() + "_" + SeasonalTerms.NAMES.get(k))
                    .ifPresent(column -> weights[column] = basis[term]);
        }
        return weights;
    }
}
