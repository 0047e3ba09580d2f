# make bench-schedule   whole plans with outlines, dates and calendars; SIZES="10000 100000"

SCHEDULE_BENCH := $(BUILD)/bench/schedule

.PHONY: bench-schedule

bench-schedule: $(SCHEDULE_BENCH)
	@$< $(SIZES)

$(SCHEDULE_BENCH): $(call objects_of,tests/bench/schedule/main.c) $(SUPPORT) $(LIBRARY)
	@mkdir -p $(@D)
	@$(LINK) $^ $(LIBRARIES) -lcmocka -o $@
