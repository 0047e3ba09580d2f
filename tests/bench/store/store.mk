# make bench-store   what storing, loading, editing and undoing cost

STORE_BENCH := $(BUILD)/bench/store

.PHONY: bench-store
bench-store: $(STORE_BENCH) $(PROGRAM)
	@CRASHLINE=$(abspath $(PROGRAM)) $< $(TASKS)

$(STORE_BENCH): $(call objects_of,tests/bench/store/main.c) $(SUPPORT) $(LIBRARY)
	@mkdir -p $(@D)
	@$(LINK) $^ $(LIBRARIES) -lcmocka -o $@
