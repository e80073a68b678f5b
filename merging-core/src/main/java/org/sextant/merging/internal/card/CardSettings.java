package org.sextant.merging.internal.card;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.io.internal.header.RunCard;
import org.sextant.merging.internal.cuts.CutQuantity;

/**
 * Sorts the settings of a run card that are no cuts. The names and defaults are those of MadGraph5_aMC@NLO 3, with
 * some of its older releases and of its next-to-leading-order card.
 */
public final class CardSettings {
    /** These are read elsewhere, or concern only how the generator ran, what it wrote, or its further weights. */
    private static final Set<String> UNDERSTOOD = words("""
            run_tag tag nevents iseed gseed python_seed gridpack gridrun time_of_flight lhe_version event_norm keep_log
            ebeam1 ebeam2 lpp1 lpp2 polbeam1 polbeam2 pdlabel pdlabel1 pdlabel2 lhaid
            fixed_ren_scale fixed_fac_scale fixed_fac_scale1 fixed_fac_scale2 scale dsqrt_q2fact1 dsqrt_q2fact2
            dynamical_scale_choice scalefact fixed_extra_scale mue_ref_fixed mue_over_ref ievo_eva evaorder eva_xcut
            ickkw highestmult ktscheme alpsfact chcluster pdfwgt asrwgtflavor clusinfo auto_ptj_mjj xqcut issgridfile
            ktdurham dparameter ptlund pdgs_for_merging_cut maxjetflavor cutuse cut_decays bwcutoff
            r0gamma xn epsgamma isoem mxx_only_part_antipart ptonium etaonium me_frame frame_id bias_parameters
            use_syst systematics_program systematics_arguments sys_scalefact sys_alpsfact sys_matchscale sys_pdf
            sys_scalecorrelation nhel limhel sde_strategy mc_grouped_subproc job_strategy hard_survey tmin_for_channel
            second_refine_treshold survey_splitting survey_nchannel_per_job refine_evt_by_job small_width_treatment
            hel_recycling hel_filtering hel_splitamp hel_zeroamp global_flag aloha_flag matrix_flag vector_size nb_warp
            vecsize_memmax req_acc req_acc_fo nevt_job npoints_fo_grid niters_fo_grid npoints_fo niters_fo folding
            parton_shower shower_scale_factor mcatnlo_delta mur_ref_fixed muf_ref_fixed muf1_ref_fixed muf2_ref_fixed
            mur_over_ref muf_over_ref muf1_over_ref muf2_over_ref fixed_qes_scale qes_ref_fixed qes_over_ref
            reweight_scale rw_rscale rw_fscale rw_rscale_down rw_rscale_up rw_fscale_down rw_fscale_up reweight_pdf
            pdf_set_min pdf_set_max store_rwgt_info iappl pineappl""");

    /** These change the events in a way that a merging does not follow, unless they have this value. */
    private static final Map<String, String> DEFAULTS = Map.ofEntries(
            Map.entry("nb_proton1", "1"),
            Map.entry("nb_proton2", "1"),
            Map.entry("nb_neutron1", "0"),
            Map.entry("nb_neutron2", "0"),
            Map.entry("fixed_couplings", "1"),
            Map.entry("d", "1"));

    /** The values that switch a setting off, as {@link #value} spells them. */
    private static final Set<String> OFF = Set.of("", "0", "-1", "none", "{}", "[]");

    /** The settings that change what is generated, and are no cuts in a range, each with its default. */
    private static final Map<String, String> OF_THE_BORN = new TreeMap<>(Map.of(
            "polbeam1",
            "0",
            "polbeam2",
            "0",
            "bwcutoff",
            "15",
            "cut_decays",
            "0",
            "r0gamma",
            "0.4",
            "xn",
            "1",
            "epsgamma",
            "1",
            "custom_fcts",
            ""));

    /** The settings that change a cross section, and leave the phase space as it is. */
    private static final List<String> OF_THE_SCALES = List.of(
            "fixed_ren_scale",
            "fixed_fac_scale",
            "scale",
            "dsqrt_q2fact1",
            "dsqrt_q2fact2",
            "dynamical_scale_choice",
            "scalefact",
            "pdlabel",
            "pdlabel1",
            "pdlabel2",
            "lhaid");

    private static final Set<String> CUTS = Stream.concat(CutQuantity.ALL.stream(), CutQuantity.forPdg(0).stream())
            .flatMap(quantity -> Stream.of(quantity.minKey(), quantity.maxKey()))
            .collect(Collectors.toUnmodifiableSet());

    private CardSettings() {}

    /**
     * Returns the settings of which a merging takes no account, each as "key = value". They are those that are unknown
     * and not switched off, those such as {@code custom_fcts} whose effect cannot be followed, and cuts that are no
     * number.
     */
    public static List<String> unaccounted(RunCard card) {
        return card.keys().stream()
                .filter(key -> !UNDERSTOOD.contains(key))
                .filter(key -> !CUTS.contains(key)
                        || (!key.endsWith("_pdg") && card.number(key).isEmpty()))
                .filter(key -> DEFAULTS.containsKey(key)
                        ? !DEFAULTS.get(key).equals(value(card, key, ""))
                        : !OFF.contains(value(card, key, "")))
                .map(key -> CardText.printable(key) + " = "
                        + CardText.printable(card.text(key).orElse("")))
                .toList();
    }

    /** Returns the names of the settings, cuts apart, by which two cards generate different events. */
    public static List<String> unlikeInBorn(RunCard one, RunCard other) {
        return OF_THE_BORN.entrySet().stream()
                .filter(key ->
                        !value(one, key.getKey(), key.getValue()).equals(value(other, key.getKey(), key.getValue())))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Tells whether two cards choose their scales or their densities differently. */
    public static boolean differInScales(RunCard one, RunCard other) {
        return OF_THE_SCALES.stream().anyMatch(key -> !value(one, key, "").equals(value(other, key, "")));
    }

    /** One spelling for each number and truth value. */
    private static String value(RunCard card, String key, String ifAbsent) {
        OptionalDouble number = card.number(key);
        if (number.isPresent()) {
            return BigDecimal.valueOf(number.getAsDouble()).stripTrailingZeros().toPlainString();
        }
        return card.flag(key)
                .map(on -> on ? "1" : "0")
                .orElse(card.text(key).orElse(ifAbsent).toLowerCase(Locale.ROOT));
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+"));
    }
}
