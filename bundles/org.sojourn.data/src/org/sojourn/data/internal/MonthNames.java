package org.sojourn.data.internal;

import java.util.HashMap;
import java.util.Map;

/** The months in the major European languages, in full or cut short. The JDK's own lists take long to load, and lack forms. */
final class MonthNames {
    /** Without accents. Where two languages share an abbreviation, the earlier has it. */
    private static final String NAMES = """
            january february march april may june july august september october november december
            januar februar marz april mai juni juli august september oktober november dezember
            janner feber maerz - - - - - - - - -
            janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre
            enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre
            gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre
            janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro
            januari februari maart april mei juni juli augustus september oktober november december
            - - marts - maj - - augusti setiembre - - desember
            - - mrz - - - - - - - - -
            - - mrt - - - - - - - - -
            styczen luty marzec kwiecien maj czerwiec lipiec sierpien wrzesien pazdziernik listopad grudzien
            stycznia lutego marca kwietnia maja czerwca lipca sierpnia wrzesnia pazdziernika listopada grudnia
            leden unor brezen duben kveten cerven cervenec srpen zari rijen listopad prosinec
            ledna unora brezna dubna kvetna cervna cervence srpna zari rijna listopadu prosince
            - - - - - cvn cvc - - - - -
            tammikuuta helmikuuta maaliskuuta huhtikuuta toukokuuta kesakuuta heinakuuta elokuuta syyskuuta lokakuuta marraskuuta joulukuuta
            ianuarie februarie martie aprilie mai iunie iulie august septembrie octombrie noiembrie decembrie
            январь февраль март апрель маи июнь июль август сентябрь октябрь ноябрь декабрь
            января февраля марта апреля мая июня июля августа сентября октября ноября декабря
            """;

    private static final Map<String, Integer> MONTHS = new HashMap<>();

    static {
        NAMES.lines().map(line -> line.split(" ")).forEach(names -> {
            for (int month = 1; month <= 12; month++) {
                for (int length = 3; length <= names[month - 1].length(); length++) {
                    MONTHS.putIfAbsent(names[month - 1].substring(0, length), month);
                }
            }
        });
        MONTHS.remove("jui"); // juin or juillet
    }

    private MonthNames() {}

    /** From 1 to 12, or -1 for another word. The word is {@linkplain Cell#fold folded}. */
    static int number(String word) {
        return MONTHS.getOrDefault(word, -1);
    }
}
