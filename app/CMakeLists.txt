add_executable(esparted-cli)
esparted_sources(esparted-cli FOLDERS cli)
target_link_libraries(esparted-cli PRIVATE esparted_device)
target_precompile_headers(esparted-cli REUSE_FROM esparted_device)
