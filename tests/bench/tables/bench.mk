# make bench-tables reading tables and writing each export; SIZES="100000 1000000"

TABLES_BENCH := $(BUILD)/bench/tables

.PHONY: bench-tables

bench-tables: $(TABLES_BENCH)
	@$< $(SIZES)

$(TABLES_BENCH): $(call objects_of,tests/bench/tables/main.c) $(SUPPORT) $(LIBRARY)
	@mkdir -p $(@D)
	@$(LINK) $^ $(LIBRARIES) -lcmocka -o $@
