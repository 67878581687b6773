find_package(ICU REQUIRED COMPONENTS uc i18n)
wilco_library(text PUBLIC wilco_base nlohmann_json::nlohmann_json PRIVATE ICU::uc ICU::i18n)
