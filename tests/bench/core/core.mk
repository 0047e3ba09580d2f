# make bench-core CORE_PARTS="assignment pit paper"

CORE_BENCH := $(BUILD)/bench/core

.PHONY: bench-core
bench-core: $(CORE_BENCH)
	@$< $(CORE_PARTS)

$(CORE_BENCH): $(call objects_of,$(call sources_in,tests/bench/core,*.c)) \
               $(BUILD)/obj/tests/bench/core/preflow.o $(SUPPORT) $(LIBRARY)
	@mkdir -p $(@D)
	@$(LINK) $^ $(LIBRARIES) -lcmocka -llemon -lstdc++ -o $@
