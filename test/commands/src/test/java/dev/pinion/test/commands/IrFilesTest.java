package dev.pinion.test.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IrFilesTest {
    private static final String FLIPPER = """
            Filetype: IR signals file
            Version: 1
            #
            name: Vol+
            type: parsed
            protocol: NEC
            address: 04 00 00 00
            command: 02 00 00 00
            name: Vol+
            type: parsed
            protocol: NECext
            address: EA C7 00 00
            command: 17 E8 00 00
            name: 1
            type: parsed
            protocol: Kaseikyo
            address: 80 02 20 00
            command: D0 03 00 00
            name: Sleep
            type: parsed
            protocol: NEC42
            address: 01 00 00 00
            command: 02 00 00 00
            name: Fan
            type: raw
            frequency: 36000
            duty_cycle: 0.33
            data: 900 3000 900 1500 2000 700
            """;

    private static final String LIRC = """
            begin remote
              name tv
              bits 16
              flags SPACE_ENC|CONST_LENGTH
              header 9000 4500
              one 560 1690
              zero 560 560
              ptrail 560
              repeat 9000 2250
              pre_data_bits 16
              pre_data 0x20DF
              begin codes
                KEY_POWER 0x10EF # was: Power
              end codes
            end remote
            begin remote
              bits 13
              flags RC5
              one 889 889
              zero 889 889
              plead 889
              begin codes
                KEY_STANDBY 0x100C
              end codes
            end remote
            begin remote
              flags RAW_CODES
              frequency 56000
              begin raw_codes
                name odd
                  200 1000
                  200
              end raw_codes
            end remote
            """;

    /** Sony's command 21 for device 1, at 40 kHz. */
    private static final String PRONTO = """
            TV power:
            0000 0068 0000 000D 0060 0018 0030 0018 0018 0018 0030 0018 0018 0018 0030 0018
            0018 0018 0018 0018 0030 0018 0018 0018 0018 0018 0018 0018 0018 0408
            "beep": "0000 006D 0002 0000 0010 0020 0010 0400"
            """;

    @TempDir
    Path directory;

    @Test
    void flipperCodesKeepTheirMeaning() throws IOException {
        Pinion result = importing(FLIPPER);
        assertThat(tables(result))
                .containsExactly(
                        "vol_plus 1.2.4FB02FD",
                        "vol_plus_2 1D.0.EAC717E8",
                        "key1 6.0.BD3D00802002",
                        "fan raw 36000 900 3000 900 1500 2000");
        assertThat(result.err()).contains("codes:19: Sleep is left out: NEC42 is not a known protocol");
    }

    @Test
    void lircCodesAreDecodedFromTheirTiming() throws IOException {
        assertThat(tables(importing(LIRC)))
                .containsExactly("key_power 1.2.4FB08F7", "key_standby 4.0.100C", "odd raw 56000 200 1000 200");
    }

    @Test
    void prontoHexIsFoundInAnyText() throws IOException {
        assertThat(tables(importing(PRONTO))).containsExactly("tv_power 17.0.95", "beep raw 38029 421 841 421");
    }

    @Test
    void aDamagedFileGetsItsLine() throws IOException {
        assertThat(importing(FLIPPER.replace("17 E8 00 00", "17 E8")).refusal())
                .contains("codes:13: expected four bytes");
        assertThat(importing(FLIPPER.replace("3000", "3O00")).refusal())
                .contains("codes:28: 3O00 is not a whole number");
        assertThat(importing(LIRC.replace("0x100C", "0x10G")).refusal()).contains("codes:23: expected a number");
        assertThat(importing(LIRC.substring(0, LIRC.indexOf("end raw"))).refusal())
                .contains("the file ends before \"end raw_codes\"");
        assertThat(importing(PRONTO.replace(" 0400", "")).refusal()).contains("codes:4: this Pronto code should have");
        assertThat(importing("nothing here").refusal()).contains("it holds no code");
    }

    @Test
    void decodeAnswersEachLine() {
        String rc5 = "889 889 1778 889 889 889 889 889 889 889 889 889 889 889 889 889 889 1778 889 889 1778 889 889";
        assertThat(decoding(rc5 + "\r\n\r\n+500, -500, +500\r\n").output()).isEqualTo("4.0.100C\nnone\nnone\n");
        assertThat(decoding("500\n500 x").refusal()).contains("standard input:2: x is not a whole number");
    }

    @Test
    void theFirstFrameIsLearnedWhenTheNextDiffers() {
        String held = " 40000 " + nec(0x6897C2EAL);

        assertThat(decoding(nec(0xE817C2EAL) + held + held).output()).isEqualTo("1.0.EAC217E8\n");
    }

    @Test
    void samsung36RestsAfterItsAddress() {
        String pulses = """
            4500 4500 500 500 500 500 500 500 500 500 500 500 500 1500 500 500 500 500 500 500 500 500 500 \
            500 500 500 500 500 500 500 500 500 500 500 500 4500 500 1500 500 1500 500 1500 500 500 500 1500 \
            500 500 500 1500 500 500 500 500 500 500 500 500 500 500 500 500 500 1500 500 500 500 1500 500 \
            1500 500 1500 500 1500 500 1500 500""";
        String slower = pulses.replace("1500", "1690").replace(" 500", " 670");

        assertThat(decoding(pulses + "\n" + slower).output()).isEqualTo("15.0.FA0570020\n".repeat(2));
    }

    @ParameterizedTest
    @CsvSource({
        "FADE,fade",
        "1080,key1080",
        "9000,key9000",
        "0000,key0000",
        "Input 1080,input_1080",
        "DEAD BEEF,dead_beef"
    })
    void aProntoCodesNameMayLookLikeHex(String name, String table) throws IOException {
        String code = Stream.of((nec(0xFC03EF00L) + " 40000").split(" ", -1))
                .map(micros -> "%04X".formatted(Math.round(Integer.parseInt(micros) / 26.3)))
                .collect(Collectors.joining(" ", "0000 006D 0022 0000 ", "\n"));

        assertThat(tables(importing("On\n" + code + "\n" + name + "\n" + code)))
                .containsExactly("on 1.0.EF03FC", table + " 1.0.EF03FC");
    }

    /** Writes one NEC frame, whose lowest bit is sent first. */
    private static String nec(long bits) {
        return IntStream.range(0, 32)
                .mapToObj(bit -> (bits >> bit & 1) == 1 ? "560 1690" : "560 560")
                .collect(Collectors.joining(" ", "9000 4500 ", " 560"));
    }

    private static Pinion decoding(String input) {
        InputStream before = System.in;
        System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
        try {
            return Pinion.run("ir", "decode");
        } finally {
            System.setIn(before);
        }
    }

    private Pinion importing(String text) throws IOException {
        return Pinion.run("ir", "import", Files.writeString(directory.resolve("codes"), text));
    }

    private static List<String> tables(Pinion result) {
        return Pattern.compile("\\[remote\\.(.*)]\ncode = \"(.*)\"")
                .matcher(result.output())
                .results()
                .map(m -> m.group(1) + " " + m.group(2))
                .toList();
    }
}
