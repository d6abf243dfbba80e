#include "model/project/stock_boards.h"

#include <QStringList>

#include <array>

namespace esparted::project {
namespace {

struct AlikeBoards {
    const char *chip;
    int flashMegabytes;
    const char *arduinoTable;
    const char *names;
};

// As of version 6.13.0 of PlatformIO's platform espressif32.
constexpr auto stockBoards = std::to_array<AlikeBoards>({
    {"esp32", 2, "minimal.csv", "nina_w10"},
    {"esp32", 4, "",
     "alksesp32 az-delivery-devkit-v4 bpi-bit cnrs_aw2eth connaxio_espoir d-duino-32 deneyapkart deneyapkart1A "
     "denky32 dfrobot_firebeetle2_esp32e esp-wrover-kit esp32-devkitlipo esp32-evb esp32-gateway esp32-poe-iso "
     "esp32-poe esp32-pro esp320 esp32dev esp32doit-devkit-v1 esp32doit-espduino esp32thing esp32vn-iot-uno "
     "espea32 espectro32 espino32 etboard featheresp32 fm-devkit freenove_esp32_wrover frogboard healthypi4 "
     "heltec_wifi_kit_32 heltec_wifi_lora_32 heltec_wireless_stick_lite honeylemon hornbill32dev hornbill32minima "
     "imbrios-logsens-v1p1 inex_openkb intorobot iotaap_magnolia iotbusio iotbusproteus ioxesp32 ioxesp32ps "
     "kb32-ft kits-edu lilygo-t-display lionbit lolin32 lolin32_lite lolin_d32 lolin_d32_pro lopy lopy4 "
     "m5stack-atom m5stack-core-esp32 m5stack-coreink m5stack-timer-cam m5stamp-pico m5stick-c magicbit "
     "mgbot-iotik32a mgbot-iotik32b mhetesp32devkit mhetesp32minikit microduino-core-esp32 nano32 node32s "
     "nodemcu-32s onehorse32dev pico32 piranha_esp32 pocket_32 pycom_gpy qchip roboheart_hercules "
     "rymcu-esp32-devkitc s_odi_ultra sensesiot_weizen sg-o_airMon sparkfun_esp32_iot_redboard "
     "sparkfun_esp32micromod sparkfun_lora_gateway_1-channel tinypico trueverit-iot-driver-mk2 "
     "trueverit-iot-driver-mk3 trueverit-iot-driver ttgo-lora32-v1 ttgo-lora32-v2 ttgo-lora32-v21 ttgo-t-beam "
     "ttgo-t1 ttgo-t7-v13-mini32 ttgo-t7-v14-mini32 turta_iot_node unphone7 upesy_wroom upesy_wrover "
     "vintlabs-devkit-v1 wemos_d1_mini32 wemos_d1_uno32 wemosbat wesp32 wifiduino32 wipy3 wt32-eth01 xinabox_cw02"},
    {"esp32", 4, "huge_app.csv", "esp32cam oroca_edubot watchy"},
    {"esp32", 8, "", "adafruit_feather_esp32_v2 adafruit_qtpy_esp32 denky_d4 esp32-pico-devkitm-2"},
    {"esp32", 8, "default_8MB.csv",
     "adafruit_itsybitsy_esp32 dpu_esp32 heltec_wifi_kit_32_v2 heltec_wifi_lora_32_V2 heltec_wireless_stick"},
    {"esp32", 8, "huge_app.csv", "labplus_mpython"},
    {"esp32", 16, "",
     "firebeetle32 m5stack-core-esp32-16M m5stack-grey m5stack-station nscreen-32 odroid_esp32 quantum widora-air"},
    {"esp32", 16, "default_16MB.csv",
     "esp32thing_plus m5stack-core2 m5stack-fire sparkfun_esp32s2_thing_plus_c ttgo-t-watch"},
    {"esp32c3", 4, "",
     "adafruit_qtpy_esp32c3 airm2m_core_esp32c3 bee_motion_mini deneyapkartg dfrobot_beetle_esp32c3 "
     "esp32-c3-devkitc-02 esp32-c3-devkitm-1 esp32-c3-m1i-kit lolin_c3_mini rymcu-esp32-c3-devkitm-1 "
     "seeed_xiao_esp32c3 ttgo-t-oi-plus valtrack_v4_mfw_esp32_c3 valtrack_v4_vts_esp32_c3 "
     "weactstudio_esp32c3coreboard wifiduino32c3"},
    {"esp32c6", 4, "", "cezerio_dev_esp32c6 cezerio_mini_dev_esp32c6 esp32-c6-devkitm-1 seeed_xiao_esp32c6"},
    {"esp32c6", 8, "", "esp32-c6-devkitc-1"},
    {"esp32s2", 4, "",
     "bee_motion deneyapmini deneyapminiv2 esp32-s2-franzininho esp32-s2-kaluga-1 esp32-s2-saola-1 "
     "franzininho_wifi_esp32s2 franzininho_wifi_msc_esp32s2 lolin_s2_mini lolin_s2_pico nodemcu-32s2 "
     "sparkfun_esp32s2_thing_plus um_feathers2_neo um_rmp um_tinys2"},
    {"esp32s2", 4, "partitions-4MB-tinyuf2.csv",
     "adafruit_feather_esp32s2 adafruit_feather_esp32s2_reversetft adafruit_feather_esp32s2_tft "
     "adafruit_funhouse_esp32s2 adafruit_magtag29_esp32s2 adafruit_metro_esp32s2 adafruit_qtpy_esp32s2 "
     "featheresp32-s2 minimain_esp32s2 sensebox_mcu_esp32s2"},
    {"esp32s2", 16, "", "um_feathers2"},
    {"esp32s2", 16, "ffat.csv", "micros2"},
    {"esp32s2", 16, "partitions-16MB-tinyuf2.csv", "atmegazero_esp32s2"},
    {"esp32s3", 4, "",
     "deneyapkart1Av2 dfrobot_firebeetle2_esp32s3 edgebox-esp-100 lilygo-t3-s3 lionbits3 lolin_s3_mini "
     "motorgo_mini_1 namino_arancio namino_rosso nebulas3"},
    {"esp32s3", 4, "partitions-4MB-1ota.csv", "adafruit_camera_esp32s3"},
    {"esp32s3", 4, "partitions-4MB-tinyuf2.csv",
     "adafruit_feather_esp32s3 adafruit_feather_esp32s3_reversetft adafruit_feather_esp32s3_tft "
     "adafruit_qtpy_esp32s3_n4r2"},
    {"esp32s3", 8, "",
     "bee_data_logger bee_motion_s3 bee_s3 esp32s3camlcd redpill_esp32s3 tamc_termod_s3 wifiduino32s3"},
    {"esp32s3", 8, "default_8MB.csv",
     "atd147_s3 bpi_leaf_s3 esp32-s3-devkitc-1 esp32-s3-devkitm-1 esp32s3_powerfeather esp32s3usbotg "
     "freenove_esp32_s3_wroom heltec_wifi_kit_32_V3 heltec_wifi_lora_32_V3 m5stack-atoms3 m5stack-stamps3 "
     "rymcu-esp32-s3-devkitc-1 seeed_xiao_esp32s3 um_nanos3 um_tinys3 unphone8 unphone9"},
    {"esp32s3", 8, "partitions-8MB-tinyuf2.csv",
     "adafruit_feather_esp32s3_nopsram adafruit_matrixportal_esp32s3 adafruit_qtpy_esp32s3_nopsram "
     "cytron_maker_feather_aiot_s3"},
    {"esp32s3", 16, "", "aventen_s3_sync esp32s3box"},
    {"esp32s3", 16, "app3M_fat9M_16MB.csv", "dfrobot_romeo_esp32s3"},
    {"esp32s3", 16, "app3M_fat9M_fact512k_16MB.csv", "arduino_nano_esp32"},
    {"esp32s3", 16, "default_16MB.csv",
     "4d_systems_esp32s3_gen4_r8n16 lilka_v2 lilygo-t-display-s3 lolin_s3 lolin_s3_pro m5stack-cores3 um_feathers3 "
     "um_pros3"},
    {"esp32s3", 16, "partitions-16MB-tinyuf2.csv", "adafruit_metro_esp32s3 adafruit_qualia_s3_rgb666"},
});

} // namespace

std::optional<StockBoard> stockBoard(const QString &name)
{
    for (const AlikeBoards &boards : stockBoards) {
        if (QString(boards.names).split(' ').contains(name))
            return StockBoard{boards.chip, QString("%1MB").arg(boards.flashMegabytes), boards.arduinoTable};
    }
    return std::nullopt;
}

} // namespace esparted::project
