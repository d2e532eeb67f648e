package org.ductile.formats.agency;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Made-up files in each text format. Every channel holds {@link #WAVE}, at 0.01 s. */
final class TextSamples {
    static final double[] WAVE = IntStream.range(0, 20)
            .mapToDouble(i -> (i % 3 == 0 ? 1 : -1) * (101 + 7 * i))
            .toArray();

    private TextSamples() {}

    static String cosmos(int volume, int quantity, String units) {
        double[] integers = table(100, -999, 1, volume, 2, quantity, 40, 2001, 41, 34, 44, 4, 45, 5, 54, 45);
        double[] reals = table(100, -999, 1, 10.5, 2, -120.25, 13, 6.5, 22, 0.5, 30, 6, 42, 2.5, 47, 2, 62, 10);
        return """
                Made-up series            (Format v01.20 with  6 text lines)
                Record of Test Earthquake of Sat Feb 3, 2001
                Origin: 2001/02/03 04:05:00 UTC
                Statn No: 01-000001 Code:XX-1      TEST  Mill
                Sta Chan   1: 45 Deg (Rcrdr Chan  1) Location:Roof
                Values used when parameter or data value is unknown/unspecified:   -999, -999.0
                 100 Integer-header values follow on  10 lines, Format= (10I8)
                """ + rows(integers, "%8.0f", 10)
                + " 100 Real-header values follow on  20 lines, Format= (5F11.6)\n" + rows(reals, "%11.6f", 5)
                + "   1 Comment line(s) follow\n| none\n"
                + "      20 pts, approx 0 secs, units=" + units + "(00),Format=(8F9.4)\n" + rows(WAVE, "%9.4f", 8)
                + "End-of-data for Chan 1\n";
    }

    static String csmipV1() {
        return "Uncorrected Accelerogram Data\n" + csmipText() + rows(new double[100], "%5.0f", 16)
                + rows(new double[50], "%10.3f", 8)
                + "    20 Accelerogram points at 100 pts/sec in units of g.   Format: (8f9.4)\n"
                + rows(WAVE, "%9.4f", 8) + "/&  End of Data\n";
    }

    static String csmipV2(double exactStep, String printedStep) {
        String series = "   20 POINTS OF %s DATA EQUALLY SPACED AT  " + printedStep + " SEC.  (UNITS: %s)\n";
        return "CORRECTED ACCELEROGRAM   1   CHAN  1:  45 DEG\nUNCORRECTED ACCELEROGRAM DATA\n" + csmipText()
                + "BANDPASS FILTERED WITH RAMPS AT  .100- .200 AND 20.00-22.00 CYC/SEC\n" + "\n".repeat(16)
                + rows(new double[100], "%5.0f", 16) + rows(table(100, 0, 61, exactStep), "%10.6f", 8)
                + series.formatted("ACCEL", "CM/SEC/SEC") + rows(WAVE, "%10.5f", 8)
                + series.formatted("VELOC", "CM/SEC") + rows(new double[20], "%10.5f", 8)
                + series.formatted("DISPL", "CM") + rows(new double[20], "%10.5f", 8) + "/&  END OF DATA\n";
    }

    /** The older volume 1, of times and values in turn. */
    static String csmipPairs(String agency) {
        double[] pairs = IntStream.range(0, 40)
                .mapToDouble(i -> i % 2 == 0 ? i / 200.0 : WAVE[i / 2])
                .toArray();
        return "UNCORRECTED ACCELEROGRAM DATA\n" + csmipText() + agency + """

                HYPOCENTER:  10.000N  120.000W  H=  10.0KM   ML= 6.50
                INSTR PERIOD = 0.0390 SEC
                NO. OF POINTS =     20  RECORD LENGTH =  0.200 SEC
                UNITS OF UNCOR ACCEL ARE SEC AND G/10.
                RMS ACCEL OF COMPLETE RECORD = 0.012 G
                """
                + rows(new double[100], "%5.0f", 16)
                + rows(new double[50], "%10.3f", 8)
                + rows(pairs, "%7.2f", 10)
                + "/&  END OF DATA\n";
    }

    static String unam() {
        return """
                ARCHIVO ESTANDAR DE ACELERACION:
                NOMBRE DE LA ESTACION                  : Molino
                CLAVE DE LA ESTACION                   : Mill
                COORDENADAS DE LA ESTACION             : 19.5 LAT. N
                                                       : 99.25 LONG. W
                NUMERO DE CANALES                      : 3
                ORIENTACION C1-C6 (rumbo;orientacion)  : /S30E/V/N60E
                VEL. DE MUESTREO, C1-C6 (muestras/s)   : /100/100/100
                INTERVALO DE MUESTREO, C1-C6 (s)       : /0.01/0.01/0.01
                FECHA DEL SISMO [GMT]                  : 2001/02/03
                HORA EPICENTRO (GMT)                   : 04:05:00
                HORA DE LA PRIMERA MUESTRA (GMT)       : 04:05:06
                NUM. TOTAL DE MUESTRAS, C1-C6          : /20/20/20
                UNIDADES DE LOS DATOS                  : Gal (cm/s/s)
                DATOS DE ACELERACION:
                ---------+---------+---------+
                   CANAL-1   CANAL-2   CANAL-3
                ---------+---------+---------+
                """ + rows(WAVE, "%1$10.3f%1$10.3f%1$10.3f", 1);
    }

    static String csn() {
        return """
                # Tiempo de Origen: 2001-02-03T04:05:06.000000Z
                # Tasa de muestreo: 100.0 muestras/seg
                # Numero total de muestras: 20
                # Estacion: Mill Componente: HNE
                # Latitud: -23.5 Longitud: -70.25
                # Unidades: m/seg/seg
                """ + rows(WAVE, "%.6e", 1);
    }

    static String pesmos() {
        return """
                Origin Time      03/02/2001 04:05:00
                Lat.             30.0 N
                Long.            79.0 E
                Station Code     Mill
                Sampling Rate    100 Hz
                Record Duration  0.200 Sec.
                Direction        N-S (N positive)
                Acceleration data in cm/sec**2
                """ + rows(WAVE, "%.3f", 1);
    }

    static String bbp(String units) {
        return "# Station: Mill\n#    time(sec)  N-S(%1$s)  E-W(%1$s)  U-D(%1$s)\n".formatted(units)
                + IntStream.range(0, 20)
                        .mapToObj(i -> rows(new double[] {i / 100.0, WAVE[i], WAVE[i], WAVE[i]}, "%14.6e", 4))
                        .collect(Collectors.joining());
    }

    static String slist(String channel, String type, String units) {
        return seriesTitle(channel, "SLIST", type, units)
                + rows(WAVE, "%+.4e\t", 6).replace("\t\n", "\n");
    }

    static String tspair() {
        return seriesTitle("HNE", "TSPAIR", "FLOAT", "M/S**2")
                + IntStream.range(0, 20)
                        .mapToObj(i -> String.format(Locale.ROOT, "2001-02-03T04:05:06.%02d0000  %+.4e\n", i, WAVE[i]))
                        .collect(Collectors.joining());
    }

    private static String seriesTitle(String channel, String layout, String type, String units) {
        return "TIMESERIES XX_Mill__%s_D, 20 samples, 100 sps, 2001-02-03T04:05:06.000000, %s, %s, %s\n"
                .formatted(channel, layout, type, units);
    }

    private static String csmipText() {
        return """
                TEST EARTHQUAKE
                FEBRUARY 2, 2001     (ORIGIN(XYZ): 02/03/01, 04:05:00.0 GMT)
                1          TRIGGER TIME: 02/02/01, 20:05: 6.0 PST
                STATION NO. 1   10.500N, 120.250W
                Mill
                CHAN  1:  45 DEG
                """;
    }

    static String smc(String kind) {
        return kind + "\n*\nX\n     2001  02  03    0405 Test\n*\nstation = Mill       component=     45\n"
                + "*\n".repeat(5)
                + rows(table(48, -32768, 2, 2001, 3, 34, 4, 4, 5, 5, 6, 6, 13, 90, 14, 45, 16, 1, 17, 20), "%10.0f", 8)
                + rows(table(50, 1.7e38, 2, 100, 11, 10.5, 12, -120.25), "%15.7E", 5) + "| none\n"
                + rows(WAVE, "%10.3E", 8);
    }

    static String esm() {
        return """
                EVENT_NAME: Test
                EVENT_DATE_YYYYMMDD: 20010203
                EVENT_TIME_HHMMSS: 040500
                STATION_CODE: Mill
                DATE_TIME_FIRST_SAMPLE_YYYYMMDD_HHMMSS: 20010203_040506.000
                SAMPLING_INTERVAL_S: 0.010
                NDATA: 20
                STREAM: HNE
                UNITS: cm/s^2
                LOW_CUT_FREQUENCY_HZ: 0.2
                DATA_TYPE: ACCELERATION
                USER5:\s
                """ + rows(WAVE, "%.3f", 1);
    }

    static String itaca() {
        return """
                Event Date & Time : 2001-02-03 04:05:00
                Station Code / Name : 1 / Mill
                Orientation : WE
                Filter Cut-off Frequency (Hz) : 0.200 - 20.000
                Time Increment (s) : 0.01
                Number of Data : 20
                Accelaration time series in m/s/s
                """ + rows(WAVE, "%14.7E", 5);
    }

    static String knet(String direction) {
        return """
                Origin Time       2001/02/03 13:05:00
                Lat.              35.0
                Long.             135.0
                Depth. (km)       10
                Mag.              6.5
                Station Code      Mill
                Station Lat.      35.1
                Station Long.     135.1
                Station Height(m) 1
                Record Time       2001/02/03 13:05:21
                Sampling Freq(Hz) 100Hz
                Duration Time(s)  0.2
                Dir.              %s
                Scale Factor      2000(gal)/8000
                Max. Acc. (gal)   60
                Last Correction   2001/02/03 13:05:21
                Memo.
                """.formatted(direction) + rows(WAVE, "%8.0f ", 8);
    }

    static String geonet(boolean corrected) {
        int integrals = corrected ? 20 : 0;
        double[] integers = table(
                40, 0, 1, 2001, 2, 2, 3, 3, 4, 4, 5, 5, 9, 2001, 10, 2, 19, 3, 20, 4, 32, 2, 34, 20, 35, integrals, 36,
                integrals, 39, 5, 40, 6020);
        return (corrected ? "Corrected" : "Uncorrected") + " accelerogram 1\nSite Mill   40 30 00S  170 15 00E\n"
                + "text\n".repeat(10)
                + "Component S30W\nAcceleration:  peak  -234.0 mm/s/s at 0.19 s\nVelocity\nDisplacement\n"
                + rows(integers, "%8.0f", 10) + rows(table(60, 0, 26, 0.01), "%8.4f", 10)
                + rows(WAVE, "%8.3f", 10) + rows(new double[2 * integrals], "%8.3f", 10);
    }

    static String afad() {
        return """
                STRONG GROUND MOTION RECORDS OF TURKIYE
                EARTHQUAKE DATE         : 2001/02/03 04:05:00 (GMT)
                STATION ID              : Mill
                RECORD TIME             : 03/02/2001 04:05:06.000000 (GMT)
                NUMBER OF DATA          : 20
                SAMPLING INTERVAL (sec) : 0.01
                RAW PGA VALUES (gal)    : (N-S) 234 (E-W) 234 (U-D) 234
                   N-S    E-W    U-D
                """ + rows(WAVE, "%1$9.3f%1$9.3f%1$9.3f", 1);
    }

    static String bhrc() {
        return "* VOL1DS FILE: 1\nInst Type = X\nOrigin Time : 2001/02/03   04:05:00\n\nT\n\n" + """
                COMP T3
                Mill      Station   30.500 N 50.250 E   Altitude 1m   Azimuth L 10   T 100
                Epicenter 30.000 N 50.000 E   FD 10 Km mb5.0   Ms      Mw
                INSTR PERIOD =  .02 SEC
                NO. OF POINTS =  20      DURATION =  0.200
                UNITS ARE SECONDS AND G/10

                """
                + rows(new double[88], "%5.0f", 14) + rows(table(38, 0, 7, 100), "%13.5E", 6) + rows(WAVE, "%13.6E", 10)
                + "/&\n";
    }

    static String cwb() {
        return """
                #Earthquake Information
                #Origin Time(GMT+08): 2001/02/03-12:05:00

                #StationCode: Mill
                #StartTime(GMT+08): 2001/02/03-12:05:06.000
                #RecordLength(sec): 0.2
                #SampleRate(Hz): 100
                #AmplitudeUnit:  gal. DCoffset(corr)
                #DataSequence: Time U(+); N(+); E(+)
                """
                + IntStream.range(0, 20)
                        .mapToObj(i -> rows(new double[] {i / 100.0, WAVE[i], WAVE[i], WAVE[i]}, "%8.3f", 4))
                        .collect(Collectors.joining());
    }

    /** A numbered header, from pairs of position and value. */
    private static double[] table(int length, double unknown, double... pairs) {
        double[] values = new double[length];
        Arrays.fill(values, unknown);
        for (int i = 0; i < pairs.length; i += 2) {
            values[(int) pairs[i] - 1] = pairs[i + 1];
        }
        return values;
    }

    private static String rows(double[] values, String format, int perRow) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < values.length; i++) {
            text.append(String.format(Locale.ROOT, format, values[i]));
            if ((i + 1) % perRow == 0 || i + 1 == values.length) {
                text.append('\n');
            }
        }
        return text.toString();
    }
}
