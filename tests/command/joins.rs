//! Properties from a stream table and schedules from a pipe-class table.

use crate::books::*;
use crate::harness::*;

const LIST: &str = "Line,Stream no.,Pipe spec,Size,Length [m],Rise [m]\nP-1,101,A1,4,50,2\nP-2,102,A1,1.5,12.5,0\nP-3,S3,b2,6,100,-3";
const CLASSES: &str = "Pipe class,Size from,Size to,Schedule\nA1,1/2,2,80\n,3,24,40\nB2,1,12,40";
const STREAMS_IN_ROWS: &str = "Stream,Liquid flow [kg/h],Gas flow [kg/h],Liquid density [kg/m3],Gas density [kg/m3],\
                               Liquid viscosity [cP],Gas viscosity [cP],Surface tension [mN/m],Pressure [barg]\n\
                               101,10800,1440,800,5.5,1.2,0.012,25,4\n102,1250.5,310,950,2.25,0.45,0.013,48,3\nS3,26800,4250,500,27,0.11,0.0105,5.07,11";
const STREAMS_IN_COLUMNS: &str = "Heat and material balance\n\nStream name,Units,101,102,S3\nVapour fraction,,0.4,0.5,0.2\n\
    Pressure,barg,4,3,11\nMass flow,kg/h,12240,1560.5,31050\nMass density,kg/m3,44,11,147\n\
    Vapour phase\nMass flow,kg/h,1440,310,4250\nMass density,kg/m3,5.5,2.25,27\nViscosity,cP,0.012,0.013,0.0105\n\
    Liquid phase\nMass flow,kg/h,10800,1250.5,26800\nMass density,kg/m3,800,950,500\nViscosity,cP,1.2,0.45,0.11\n\
    Surface tension,dyne/cm,25,48,5.07";

#[test]
fn streams_in_rows_or_columns_join_from_the_same_or_another_file() {
    for streams in [STREAMS_IN_ROWS, STREAMS_IN_COLUMNS] {
        assert_same_results(
            &calc_book([sheet("HMB", streams), sheet("Lines", LIST), sheet("Classes", CLASSES)]),
            &clean(),
        );
        let folder = Folder::with("list.csv", LIST);
        folder.write("hmb.xlsx", book([sheet("HMB", streams)]));
        folder.write("classes.csv", "Spec,Size,Sch\nA1,1/2 to 2,80\nA1,3 - 24,40\nB2,6,40");
        assert_same_results(
            &folder.calc("list.csv", &["--streams", "hmb.xlsx", "--classes", "classes.csv"]),
            &clean(),
        );
    }
}

#[test]
fn a_fault_in_a_joined_table_names_its_own_cell() {
    let run = |streams: &str, list: &str| {
        calc_book([sheet("Lines", list), sheet("HMB", streams), sheet("Classes", CLASSES)])
    };
    assert_says(
        &run(&STREAMS_IN_COLUMNS.replace(",310,", ",HOLD,"), LIST).lines[1],
        &["HMB!D9", "not a number"],
    );
    assert_says(
        &run(&STREAMS_IN_ROWS.replace("102,", "101,"), LIST).lines[0],
        &["HMB!A2 and HMB!A3"],
    );
    assert_says(
        &run(STREAMS_IN_ROWS, &LIST.replace("102", "109")).lines[1],
        &["Lines!B3", "\"109\" is not in HMB"],
    );
    assert_says(
        &run(STREAMS_IN_ROWS, &LIST.replace("b2", "C9")).lines[2],
        &["Lines!C4", "\"C9\" is not in Classes"],
    );
    assert_says(
        &run(STREAMS_IN_ROWS, &LIST.replace("b2,6", "b2,14")).lines[2],
        &["Lines!C4", "no row for this size"],
    );
    assert_says(&calc(LIST).lines[0], &["no stream table", "--streams"]);
}

#[test]
fn a_chosen_size_takes_its_classs_schedule_for_that_size() {
    let list = "Line,Pipe class,Liquid flow [kg/s],Liquid density [kg/m3],Liquid viscosity [cP]\nsmall,A1,0.5,1000,1\nlarge,A1,50,1000,1";
    let run = calc_book([sheet("Lines", list), sheet("Classes", CLASSES)]);
    assert!(run.lines[0]["schedule"] == "80" && run.lines[1]["schedule"] == "40", "{run:?}");
}

/// By Darcy's equation NPS 4 loses 0.26 bar, and NPS 6 0.03.
#[test]
fn a_chosen_size_needs_no_more_pressure_than_its_stream_has() {
    let run = calc_with_streams(
        "Line,Stream,Outlet pressure [barg],NPS,Schedule,Length [m]\nA,1,9.1,,40,100\nB,1,9.17,4,40,100\nC,1,9.2,4,40,100",
        "Stream,Pressure [barg],Gas flow [kg/h],Gas density [kg/m3],Gas viscosity [cP]\n1,9.2,5000,9,0.012",
    );
    assert!(run.lines[0]["status"] == "pass" && run.lines[0]["nps"] == 6.0);
    assert_says(&run.lines[1], &["taken as the same"]);
    assert!(!run.lines[2]["messages"].to_string().contains("taken as the same"));
}
