# make update-manual   rewrite the outputs shown in README.md and doc/ that have changed

.PHONY: update-manual
update-manual: $(BUILD)/tests/app/test_manual $(PROGRAM)
	@UPDATE_MANUAL=1 CRASHLINE=$(abspath $(PROGRAM)) $<
