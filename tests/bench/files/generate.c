#include "tests/bench/files/generate.h"

#include <stdbool.h>

enum {
    PACKAGES_IN_CHAIN = 20 /* then a new one begins, so that no plan runs for centuries */
};

/* Rows count from 1. */
static bool is_summary(int row) {
    return (row - 1) % PACKAGE_ROWS == 0;
}

static int summary_of(int row) {
    return row - (row - 1) % PACKAGE_ROWS;
}

static int days_of(int row) {
    return 1 + row * 7 % 9;
}

/* The row's first or second predecessor, or 0. */
static int predecessor(int row, int which) {
    if (is_summary(row))
        return 0;
    if (which == 0)
        return is_summary(row - 1) ? 0 : row - 1;
    return row % 2 == 0 && (row - 1) / PACKAGE_ROWS % PACKAGES_IN_CHAIN ? row - PACKAGE_ROWS : 0;
}

static void write_mspdi_task(FILE *out, int row) {
    fprintf(out,
            "<Task><UID>%d</UID><ID>%d</ID><Name>Install section %d</Name><Active>1</Active>"
            "<Manual>0</Manual><Type>0</Type><IsNull>0</IsNull><OutlineLevel>%d</OutlineLevel>"
            "<Start>2027-03-01T08:00:00</Start><Finish>2027-03-01T17:00:00</Finish>"
            "<Duration>PT%dH0M0S</Duration><DurationFormat>7</DurationFormat>"
            "<Milestone>0</Milestone><Summary>%d</Summary><TotalSlack>0</TotalSlack>"
            "<Cost>%d00</Cost><ConstraintType>0</ConstraintType><CalendarUID>-1</CalendarUID>",
            row, row, row, 2 - is_summary(row), 8 * days_of(row), is_summary(row),
            1000 + row % 977);
    for (int which = 0; which < 2; which++)
        if (predecessor(row, which))
            fprintf(out,
                    "<PredecessorLink><PredecessorUID>%d</PredecessorUID><Type>1</Type>"
                    "<LinkLag>0</LinkLag><LagFormat>7</LagFormat></PredecessorLink>",
                    predecessor(row, which));
    fputs("</Task>\n", out);
}

static void write_mspdi(FILE *out, int packages) {
    fputs("<Project xmlns=\"http://schemas.microsoft.com/project\">"
          "<StartDate>2027-03-01T08:00:00</StartDate><Tasks>\n",
          out);
    for (int row = 1; row <= packages * PACKAGE_ROWS; row++)
        write_mspdi_task(out, row);
    fputs("</Tasks><Resources><Resource><UID>1</UID><Name>Crew</Name></Resource></Resources>"
          "<Assignments>\n",
          out);
    for (int row = 1; row <= packages * PACKAGE_ROWS; row++)
        if (!is_summary(row))
            fprintf(out,
                    "<Assignment><UID>%d</UID><TaskUID>%d</TaskUID><ResourceUID>1</ResourceUID>"
                    "<Units>1</Units><Work>PT%dH0M0S</Work></Assignment>\n",
                    row, row, 8 * days_of(row));
    fputs("</Assignments></Project>\n", out);
}

static void write_xer(FILE *out, int packages) {
    int rows = packages * PACKAGE_ROWS;
    fputs("ERMHDR\t20.12\n%T\tPROJECT\n%F\tproj_id\tproj_short_name\tplan_start_date\n"
          "%R\t1\tLARGE\t2027-03-01 08:00\n"
          "%T\tPROJWBS\n%F\twbs_id\tproj_id\tseq_num\twbs_short_name\twbs_name\n",
          out);
    for (int row = 1; row <= rows; row += PACKAGE_ROWS)
        fprintf(out, "%%R\t%d\t1\t%d\t%d\tPackage %d\n", row, row, row, row);
    fputs("%T\tTASK\n%F\ttask_id\tproj_id\twbs_id\ttask_type\tduration_type\tstatus_code\t"
          "task_code\ttask_name\ttotal_float_hr_cnt\tremain_drtn_hr_cnt\ttarget_drtn_hr_cnt\t"
          "early_start_date\tearly_end_date\tlate_start_date\tlate_end_date\ttarget_start_date\t"
          "target_end_date\tguid\n",
          out);
    for (int row = 1; row <= rows; row++) {
        if (is_summary(row))
            continue;
        fprintf(out,
                "%%R\t%d\t1\t%d\tTT_Task\tDT_FixedDUR2\tTK_NotStart\tA%d\tInstall section "
                "%d\t0\t%d\t%d",
                row, summary_of(row), row, row, 8 * days_of(row), 8 * days_of(row));
        for (int k = 0; k < 3; k++)
            fputs("\t2027-03-01 08:00\t2027-03-01 17:00", out);
        fprintf(out, "\t%022d\n", row);
    }
    fputs("%T\tTASKPRED\n%F\ttask_pred_id\ttask_id\tpred_task_id\tproj_id\tpred_proj_id\t"
          "pred_type\tlag_hr_cnt\n",
          out);
    for (int k = 2; k < 2 * (rows + 1); k++)
        if (predecessor(k / 2, k % 2))
            fprintf(out, "%%R\t%d\t%d\t%d\t1\t1\tPR_FS\t0\n", k, k / 2, predecessor(k / 2, k % 2));
    fputs("%T\tTASKRSRC\n%F\ttaskrsrc_id\ttask_id\tproj_id\trsrc_id\ttarget_qty\ttarget_cost\t"
          "target_start_date\ttarget_end_date\n",
          out);
    for (int row = 1; row <= rows; row++)
        if (!is_summary(row))
            fprintf(out, "%%R\t%d\t%d\t1\t1\t%d\t%d.0000\t2027-03-01 08:00\t2027-03-01 17:00\n",
                    row, row, 8 * days_of(row), 1000 + row % 977);
    fputs("%E\n", out);
}

static void write_primavera_activity(FILE *out, int row) {
    fprintf(out,
            "<Activity><FinishDate>2027-03-01T17:00:00</FinishDate><Id>A%d</Id>"
            "<Name>Install section %d</Name><ObjectId>%d</ObjectId>"
            "<PlannedDuration>%d</PlannedDuration><RemainingDuration>%d</RemainingDuration>"
            "<StartDate>2027-03-01T08:00:00</StartDate><Status>Not Started</Status>"
            "<Type>Task Dependent</Type><WBSObjectId>%d</WBSObjectId></Activity>\n"
            "<ResourceAssignment><ActivityObjectId>%d</ActivityObjectId>"
            "<PlannedCost>%d</PlannedCost></ResourceAssignment>\n",
            row, row, row, 8 * days_of(row), 8 * days_of(row), summary_of(row), row,
            1000 + row % 977);
    for (int which = 0; which < 2; which++)
        if (predecessor(row, which))
            fprintf(out,
                    "<Relationship><Lag>0</Lag>"
                    "<PredecessorActivityObjectId>%d</PredecessorActivityObjectId>"
                    "<SuccessorActivityObjectId>%d</SuccessorActivityObjectId>"
                    "<Type>Finish to Start</Type></Relationship>\n",
                    predecessor(row, which), row);
}

static void write_primavera_xml(FILE *out, int packages) {
    fputs("<APIBusinessObjects><Project><Id>LARGE</Id>"
          "<PlannedStartDate>2027-03-01T08:00:00</PlannedStartDate>\n",
          out);
    for (int row = 1; row <= packages * PACKAGE_ROWS; row++)
        if (is_summary(row))
            fprintf(out,
                    "<WBS><Code>%d</Code><Name>Package %d</Name><ObjectId>%d</ObjectId></WBS>\n",
                    row, row, row);
        else
            write_primavera_activity(out, row);
    fputs("</Project></APIBusinessObjects>\n", out);
}

static void write_allocations(FILE *out, int rows, const char *share) {
    fputs("<allocations>\n", out);
    for (int row = 1; row <= rows; row++)
        if (!is_summary(row))
            fprintf(out, "  <allocation task-id=\"%d\" resource-id=\"1\" %s/>\n", row, share);
    fputs("</allocations></project>\n", out);
}

static void write_ganttproject(FILE *out, int packages) {
    int rows = packages * PACKAGE_ROWS;
    fputs("<project name=\"Large\" company=\"\" webLink=\"\"><tasks>\n", out);
    for (int row = 1; row <= rows; row++) {
        fprintf(out,
                "  <task id=\"%d\" uid=\"%032d\" name=\"Install section %d\" color=\"#8cb6ce\" "
                "meeting=\"false\" start=\"2027-03-01\" duration=\"%d\" complete=\"0\" "
                "expand=\"true\">\n",
                row, row, row, days_of(row));
        for (int which = 0; which < 2; which++) {
            int next = row + (which ? PACKAGE_ROWS : 1);
            if (next <= rows && predecessor(next, which) == row)
                fprintf(out,
                        "    <depend id=\"%d\" type=\"2\" difference=\"0\" hardness=\"Strong\"/>\n",
                        next);
        }
        fputs(is_summary(row)       ? ""
              : is_summary(row + 1) ? "  </task></task>\n"
                                    : "  </task>\n",
              out);
    }
    fputs("</tasks><resources><resource id=\"1\"><rate value=\"400\"/></resource></resources>\n",
          out);
    write_allocations(out, rows, "function=\"Default:0\" responsible=\"true\" load=\"100.0\"");
}

static void write_planner(FILE *out, int packages) {
    int rows = packages * PACKAGE_ROWS;
    fputs("<project name=\"Large\" project-start=\"20270301T000000Z\" "
          "mrproject-version=\"2\"><tasks>\n",
          out);
    for (int row = 1; row <= rows; row++) {
        fprintf(
            out,
            "  <task id=\"%d\" name=\"Install section %d\" note=\"\" duration=\"%d\" "
            "start=\"20270301T000000Z\" end=\"20270301T170000Z\" work-start=\"20270301T080000Z\" "
            "percent-complete=\"0\" type=\"normal\" scheduling=\"fixed-duration\"><predecessors>\n",
            row, row, 8 * 3600 * days_of(row));
        for (int which = 0; which < 2; which++)
            if (predecessor(row, which))
                fprintf(out, "    <predecessor id=\"1\" predecessor-id=\"%d\" type=\"FS\"/>\n",
                        predecessor(row, which));
        fputs("  </predecessors>", out);
        fputs(is_summary(row) ? "\n" : is_summary(row + 1) ? "</task></task>\n" : "</task>\n", out);
    }
    fputs("</tasks><resources><resource id=\"1\" std-rate=\"50\"/></resources>\n", out);
    write_allocations(out, rows, "units=\"100\"");
}

const Generator generators[GENERATOR_COUNT] = {
    {"Microsoft Project XML", "plan.xml", write_mspdi},
    {"Primavera XER", "plan.xer", write_xer},
    {"Primavera XML", "plan.xml", write_primavera_xml},
    {"GanttProject", "plan.gan", write_ganttproject},
    {"Planner", "plan.planner", write_planner},
};
