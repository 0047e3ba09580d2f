# make bench-files  time and peak memory for large schedule files; MEGABYTES="50 200"

FILES_BENCH := $(BUILD)/bench/files

.PHONY: bench-files

bench-files: $(FILES_BENCH) $(PROGRAM)
	@CRASHLINE=$(abspath $(PROGRAM)) $< $(MEGABYTES)

$(FILES_BENCH): $(call objects_of,$(call sources_in,tests/bench/files,*.c)) $(SUPPORT) $(LIBRARY)
	@mkdir -p $(@D)
	@$(LINK) $^ $(LIBRARIES) -lcmocka -o $@
